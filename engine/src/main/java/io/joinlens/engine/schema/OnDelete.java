package io.joinlens.engine.schema;

/** What deleting a row does to the rows whose foreign key points at it. */
public enum OnDelete {
    CASCADE,
    PROTECT,
    RESTRICT,
    SET_NULL,
    SET_DEFAULT,
    /** {@code SET(…)}, whose value comes from code. */
    SET,
    DO_NOTHING
}
