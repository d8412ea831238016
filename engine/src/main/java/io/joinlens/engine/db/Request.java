package io.joinlens.engine.db;

import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.source.Span;
import io.joinlens.engine.sql.Statement;
import java.util.List;

/**
 * A statement to run, and what the query log should say about it.
 *
 * @param statement the SQL and its parameters
 * @param types what the leading columns are converted to; further columns keep the database's types
 * @param span the source that caused it
 * @param line the 1-based line of that source, or 0 if there is none
 * @param cause why it is sent
 * @param write whether it changes data
 * @param extent how much of its answer is read
 */
public record Request(
        Statement statement, List<FieldType> types, Span span, int line, Cause cause, boolean write, Extent extent) {
    public Request {
        types = List.copyOf(types);
    }

    public static Request of(Statement statement) {
        return new Request(statement, List.of(), Span.NONE, 0, Cause.WRITTEN, false, Extent.WHOLE);
    }

    public Request types(List<FieldType> expected) {
        return new Request(statement, expected, span, line, cause, write, extent);
    }

    public Request from(Span source, int sourceLine) {
        return new Request(statement, types, source, sourceLine, cause, write, extent);
    }

    public Request because(Cause reason) {
        return new Request(statement, types, span, line, reason, write, extent);
    }

    /** Marks a statement that changes data, which only a sandbox runs. */
    public Request asWrite() {
        return new Request(statement, types, span, line, cause, true, extent);
    }

    public Request reading(Extent part) {
        return new Request(statement, types, span, line, cause, write, part);
    }
}
