/** The dialog in which a user names a PostgreSQL or H2 database, tries it, and connects. */
@NullMarked
package io.joinlens.app.connection;

import org.jspecify.annotations.NullMarked;
