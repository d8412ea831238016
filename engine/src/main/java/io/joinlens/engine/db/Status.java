package io.joinlens.engine.db;

import java.util.Locale;

/** How a statement ended. */
public enum Status {
    OK,
    FAILED,
    TIMED_OUT,
    CANCELLED,
    /** Held back before it reached the database, as a write outside a sandbox is. */
    NOT_RUN;

    /** In words, such as "timed out". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
