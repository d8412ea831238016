/**
 * Python's values and what all of them can do: print, compare, calculate, loop and be called. Numbers, text and dates
 * are plain Java objects; everything else is a {@link io.joinlens.engine.script.value.PyObject}. Knows no Django.
 */
@NullMarked
package io.joinlens.engine.script.value;

import org.jspecify.annotations.NullMarked;
