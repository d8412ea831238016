package io.joinlens.engine.script;

import io.joinlens.engine.db.Cause;
import io.joinlens.engine.db.LoggedQuery;
import io.joinlens.engine.db.QueryLog;
import io.joinlens.engine.db.Request;
import io.joinlens.engine.db.Result;
import io.joinlens.engine.db.Savepoint;
import io.joinlens.engine.db.Transaction;
import io.joinlens.engine.python.LineIndex;
import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.script.orm.Backend;
import io.joinlens.engine.select.Sql;
import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import io.joinlens.engine.sql.Dialect;
import java.util.List;
import java.util.function.Supplier;

/** Sends a script's statements through a transaction, each with the line that caused it. */
record DatabaseBackend(Transaction transaction, QueryLog log, LineIndex lines) implements Backend {
    @Override
    public Dialect dialect() {
        return transaction.database().dialect();
    }

    @Override
    public Result send(Sql statement, List<FieldType> types, Span site, Cause cause) {
        return transaction.execute(Request.of(dialect().render(statement))
                .types(types)
                .from(site, lines.line(site.start()))
                .because(cause));
    }

    @Override
    public List<LoggedQuery> sent(Span site) {
        return log.queries();
    }

    @Override
    public <T> T atomically(Supplier<T> work) {
        Savepoint savepoint = transaction.savepoint();
        T result;
        try {
            result = work.get();
        } catch (SourceException error) {
            savepoint.rollback();
            throw error;
        }
        savepoint.release();
        return result;
    }
}
