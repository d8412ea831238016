/** The packaged app's archive of loaded classes, which shortens each start. */
@NullMarked
package io.joinlens.app.archive;

import org.jspecify.annotations.NullMarked;
