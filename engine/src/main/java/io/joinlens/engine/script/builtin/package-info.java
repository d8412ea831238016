/**
 * The part of Python's standard library that scripts may use, as tables: one row for each function, method and
 * module. What has no row cannot be reached, so no script touches a file, a process, the network or a Java class.
 */
@NullMarked
package io.joinlens.engine.script.builtin;

import org.jspecify.annotations.NullMarked;
