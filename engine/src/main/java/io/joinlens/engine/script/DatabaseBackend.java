package io.joinlens.engine.script;

import io.joinlens.engine.db.Cause;
import io.joinlens.engine.db.Extent;
import io.joinlens.engine.db.LoggedQuery;
import io.joinlens.engine.db.QueryLog;
import io.joinlens.engine.db.Request;
import io.joinlens.engine.db.Result;
import io.joinlens.engine.db.Savepoint;
import io.joinlens.engine.db.Transaction;
import io.joinlens.engine.python.LineIndex;
import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.script.orm.Backend;
import io.joinlens.engine.select.Select;
import io.joinlens.engine.select.Sql;
import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import java.util.List;
import java.util.function.Supplier;

/** Sends a script's statements through a transaction, each with the line that caused it. */
record DatabaseBackend(Transaction transaction, QueryLog log, LineIndex lines) implements Backend {

    @Override
    public Result send(Sql statement, List<FieldType> types, Span site, Cause cause, Extent extent) {
        return transaction.execute(
                request(statement, site).types(types).because(cause).reading(needed(extent, statement)));
    }

    @Override
    public Result write(Sql statement, List<FieldType> types, Span site, Cause cause) {
        return transaction.execute(
                request(statement, site).types(types).because(cause).asWrite());
    }

    /** A slice that fits is sent bare, so that it is timed as Django's is: PostgreSQL gives a cursor no parallel workers. */
    private static Extent needed(Extent extent, Sql statement) {
        Long limit = statement instanceof Select select ? select.tail().limit() : null;
        return limit != null && limit <= extent.rows() && !extent.isInPortions() ? Extent.WHOLE : extent;
    }

    private Request request(Sql statement, Span site) {
        return Request.of(transaction.database().dialect().render(statement)).from(site, lines.line(site.start()));
    }

    @Override
    public void setRollback(boolean rollback) {
        transaction.setDoomed(rollback);
    }

    @Override
    public List<LoggedQuery> sentAfter(int count, Span site) {
        return log.after(count);
    }

    @Override
    public <T> T atomically(Supplier<T> work) {
        if (transaction.isDoomed()) {
            return work.get();
        }
        Savepoint savepoint = transaction.savepoint();
        T result;
        try {
            result = work.get();
        } catch (SourceException error) {
            savepoint.rollback();
            throw error;
        }
        if (transaction.isDoomed()) {
            savepoint.rollback();
        } else {
            savepoint.release();
        }
        return result;
    }
}
