package io.joinlens.engine.queryset;

/** What each row of a queryset becomes. */
public enum Shape {
    OBJECTS,
    DICTS,
    TUPLES,
    NAMED_TUPLES,
    FLAT
}
