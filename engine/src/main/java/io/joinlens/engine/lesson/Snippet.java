package io.joinlens.engine.lesson;

/**
 * The code of a fenced block.
 *
 * @param line the line of its opening fence
 */
public record Snippet(String code, int line) {}
