package io.joinlens.engine.plan;

/** Text that cannot be read as a plan. The message is written for users. */
public final class PlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PlanException(String message) {
        super(message);
    }
}
