/** The dialog in which a user names a database, tries it and connects, and the connections that it saves. */
@NullMarked
package io.joinlens.app.connection;

import org.jspecify.annotations.NullMarked;
