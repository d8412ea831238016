package io.joinlens.engine.plan.format;

/**
 * What a reader made of some lines.
 *
 * @param document maps, lists and plain values, in the shape of PostgreSQL's JSON
 * @param end the index of the first line that it did not use
 * @param broken whether it stopped before the format's own end
 */
record Block(Object document, int end, boolean broken) {}
