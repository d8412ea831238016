package io.joinlens.engine.api;

import io.joinlens.engine.source.SourceException;

/** A queryset that Django would refuse, a statement that the database refused, or a connection that failed. */
public final class JoinLensException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String type;

    JoinLensException(String type, String message) {
        super(message);
        this.type = type;
    }

    JoinLensException(SourceException error) {
        this(error.type(), error.getMessage());
    }

    /** The name of Django's or Python's exception, such as {@code FieldError}, or {@code DatabaseError}. */
    public String type() {
        return type;
    }
}
