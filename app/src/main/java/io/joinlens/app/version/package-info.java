/** The number of this release, which the command line and the window both tell. */
@NullMarked
package io.joinlens.app.version;

import org.jspecify.annotations.NullMarked;
