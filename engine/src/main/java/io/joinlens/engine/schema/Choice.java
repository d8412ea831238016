package io.joinlens.engine.schema;

/**
 * One of the values that a field is meant to hold.
 *
 * @param value what is stored
 * @param label what people are shown
 */
public record Choice(Object value, String label) {}
