/**
 * Django's names and Python signatures, as tables. The interpreter builds querysets and expressions through them, and
 * completion and the builder's menus list them.
 */
@NullMarked
package io.joinlens.engine.vocabulary;

import org.jspecify.annotations.NullMarked;
