package io.joinlens.engine.plan.format;

/** Input that holds no readable plan. The message is written for users. */
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FormatException(String message) {
        super(message);
    }
}
