/** The tree of a SQL statement, with the origin of each part. It holds no text of any one database. */
@NullMarked
package io.joinlens.engine.select;

import org.jspecify.annotations.NullMarked;
