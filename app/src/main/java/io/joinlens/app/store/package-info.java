/**
 * What is kept on disk for the user: small JSON files with a format version, in the platform's usual folder. Nothing
 * here overwrites what it cannot read.
 */
@NullMarked
package io.joinlens.app.store;

import org.jspecify.annotations.NullMarked;
