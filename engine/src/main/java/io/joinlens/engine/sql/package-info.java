/** Writes a statement's tree as text: with parameters for JDBC, with its values written in, and laid out for people. */
@NullMarked
package io.joinlens.engine.sql;

import org.jspecify.annotations.NullMarked;
