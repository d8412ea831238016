package io.joinlens.engine.script.value;

import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;

/** An error that keeps its exception value on the way to an {@code except}. */
public final class Raised extends SourceException {
    private static final long serialVersionUID = 1L;

    private final transient PyException exception;

    public Raised(PyException exception, Span span) {
        super(exception.typeName(), exception.str(), span);
        this.exception = exception;
    }

    public PyException exception() {
        return exception;
    }

    @Override
    public SourceException orAt(Span place) {
        return span().isKnown() ? this : new Raised(exception, place);
    }
}
