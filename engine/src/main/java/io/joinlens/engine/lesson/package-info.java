/**
 * Lessons: reading them from Markdown, running their examples, and judging an answer by its result. The built-in ones
 * are resources of this package.
 */
@NullMarked
package io.joinlens.engine.lesson;

import org.jspecify.annotations.NullMarked;
