package io.joinlens.engine.api;

/** Stands around each statement, to count it, time it or refuse it. */
@FunctionalInterface
public interface ExecuteWrapper {
    /**
     * Either calls {@code send}, or throws, which ends the run and reaches its caller.
     *
     * @param sql the statement, with its values written in
     * @param send runs the statement and reads its rows
     */
    void execute(String sql, Runnable send);
}
