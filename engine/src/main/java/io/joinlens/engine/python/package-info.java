/**
 * Python text and its syntax tree, with the source range of every part: reading, printing and editing. It knows nothing
 * of Django.
 */
@NullMarked
package io.joinlens.engine.python;

import org.jspecify.annotations.NullMarked;
