package io.joinlens.engine.db;

import io.joinlens.engine.select.Sql;
import io.joinlens.engine.source.Origin;
import io.joinlens.engine.source.Span;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends the statements by which JoinLens asks about a database or prepares a plan. They pass no wrapper. */
final class Session {
    private final Transaction transaction;

    Session(Transaction transaction) {
        this.transaction = transaction;
    }

    /** One statement, in which each {@code ?} stands for the next of the values. Without values it is taken as it is. */
    Request request(String sql, String... values) {
        List<String> pieces = values.length == 0 ? List.of(sql) : List.of(sql.split("\\?", -1));
        List<Sql> operands = Stream.of(values).<Sql>map(Sql.Literal::new).toList();
        return Request.of(
                transaction.database().dialect().render(new Sql.Raw(pieces, operands, new Origin(Span.NONE))));
    }

    List<List<@Nullable Object>> send(String sql, String... values) {
        return transaction.send("", request(sql, values)).rows();
    }

    /** The first column of the first row. */
    Optional<String> ask(String sql, String... values) {
        return send(sql, values).stream().findFirst().map(row -> row.get(0)).map(String::valueOf);
    }

    /** Changes a setting of PostgreSQL until the transaction ends or returns to a savepoint. */
    void set(String name, String value) {
        send("SELECT set_config(?, ?, true)", name, value);
    }

    /** The quoted name of the schema that holds an extension, if this database has it. */
    Optional<String> schemaOf(String extension) {
        return ask("SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = ?", extension);
    }

    int postgresVersion() {
        return transaction.attempt(
                Span.NONE, connection -> connection.getMetaData().getDatabaseMajorVersion());
    }

    /** Does the work and rolls it back, whether or not it fails. */
    <T> T undone(Supplier<T> work) {
        return undone(work, "SELECT 1");
    }

    /**
     * The same for work that leaves something which no rollback removes, such as a prepared statement. The sweep is
     * sent even after a cancel, since the next run may be given this connection.
     */
    <T> T undone(Supplier<T> work, String sweep) {
        Connection connection = transaction.attempt(Span.NONE, open -> open);
        java.sql.Savepoint start = transaction.attempt(Span.NONE, Connection::setSavepoint);
        try {
            return work.get();
        } finally {
            try (PreparedStatement statement = connection.prepareStatement(sweep)) {
                connection.rollback(start);
                statement.execute();
            } catch (SQLException unswept) {
                drop(connection);
            }
        }
    }

    private static void drop(Connection connection) {
        try {
            connection.abort(Runnable::run);
        } catch (SQLException alreadyLost) {
            // The session has ended, and what was left in it with it.
        }
    }
}
