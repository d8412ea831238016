package io.joinlens.engine.lesson;

/**
 * What is wrong with a lesson.
 *
 * @param line from 1
 */
public record Fault(int line, String message) {}
