package io.joinlens.engine.db;

/** How a statement ended. */
public enum Status {
    OK,
    FAILED,
    TIMED_OUT,
    CANCELLED,
    /** Held back before it reached the database, as a write outside a sandbox is. */
    NOT_RUN
}
