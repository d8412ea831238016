package io.joinlens.engine.script.interpreter;

import io.joinlens.engine.source.Span;

/** Ends a statement that cannot go on without rows, when there is no database to ask. It is no fault of the script. */
public final class RowsNeeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;

    public RowsNeeded(Span span) {
        super(null, null, false, false);
        this.span = span;
    }

    /** The code that asked for the rows, or that read a variable which depends on them. */
    public Span span() {
        return span;
    }
}
