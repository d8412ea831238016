package io.joinlens.engine.db;

import java.util.function.Function;

/** Stands between a script and the database, as Django's execute wrappers do: it may watch, change or refuse. */
@FunctionalInterface
public interface ExecuteWrapper {
    /**
     * Runs one statement.
     *
     * @param next the rest of the chain, which ends at the database
     */
    Result execute(Request request, Function<Request, Result> next);
}
