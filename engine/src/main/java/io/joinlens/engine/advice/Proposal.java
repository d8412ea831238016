package io.joinlens.engine.advice;

import io.joinlens.engine.python.TextEdit;
import java.util.List;
import java.util.function.Supplier;

/**
 * A fix that may not work out.
 *
 * @param edits throws a {@link SourceException} if the script is not written in a way that they can be made in
 */
record Proposal(String label, Aim aim, Supplier<List<TextEdit>> edits) {
    /** What a trial run must show. */
    enum Aim {
        /** The same result from fewer statements. */
        FEWER_QUERIES,
        SAME_RESULT,
        /** No more than that it runs, since the result is meant to change. */
        RIGHT_RESULT
    }

    static Proposal correcting(String label, Supplier<List<TextEdit>> edits) {
        return new Proposal(label, Aim.RIGHT_RESULT, edits);
    }

    static Proposal savingQueries(String label, Supplier<List<TextEdit>> edits) {
        return new Proposal(label, Aim.FEWER_QUERIES, edits);
    }
}
