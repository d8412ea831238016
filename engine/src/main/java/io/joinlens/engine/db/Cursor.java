package io.joinlens.engine.db;

import io.joinlens.engine.schema.FieldType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a part of an answer at a time from PostgreSQL. In the simple query mode its driver ignores fetch sizes and
 * takes in every row, so the rows have to wait on the server, behind a cursor.
 */
final class Cursor implements Portions {
    /** What goes before a statement to make it the cursor. */
    static final String DECLARE = "DECLARE joinlens_rows NO SCROLL CURSOR FOR ";

    private static final Pattern WRITE = Pattern.compile("(?i)\\b(INSERT|UPDATE|DELETE|MERGE)\\b");

    private final Connection connection;
    private final Cancellation cancellation;
    private final RowReader reader;
    private final List<FieldType> types;

    /** The cursor that was just declared on this connection. */
    Cursor(Connection connection, Cancellation cancellation, RowReader reader, List<FieldType> types) {
        this.connection = connection;
        this.cancellation = cancellation;
        this.reader = reader;
        this.types = types;
    }

    /** Whether PostgreSQL takes the statement as a cursor, which it does only if that is a query that writes nothing. */
    static boolean suits(Request request) {
        return switch (RawCommands.of(request)) {
            case "SELECT", "VALUES", "TABLE" -> true;
            case "WITH" -> !WRITE.matcher(request.statement().sql()).find();
            default -> false;
        };
    }

    Result read(Extent extent) throws SQLException {
        Result result = take(extent);
        try (PreparedStatement close = connection.prepareStatement("CLOSE joinlens_rows")) {
            close.execute();
        }
        return result;
    }

    @Override
    public Result next(int rows) throws SQLException {
        try (PreparedStatement fetch = connection.prepareStatement("FETCH " + rows + " FROM joinlens_rows")) {
            cancellation.execute(fetch);
            return reader.read(fetch.getResultSet(), types, rows);
        }
    }
}
