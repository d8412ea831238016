package io.joinlens.engine.db;

import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import java.math.BigDecimal;
import java.sql.SQLException;

/** A statement that did not give its rows. */
public final class DatabaseException extends SourceException {
    /** The type of any error that the database raised. */
    public static final String TYPE = "DatabaseError";

    private static final long serialVersionUID = 1L;

    private final Status status;

    DatabaseException(Status status, String message, Span span) {
        super(status == Status.CANCELLED ? "Cancelled" : TYPE, message, span);
        this.status = status;
    }

    static DatabaseException cancelled(Span span) {
        return new DatabaseException(Status.CANCELLED, "The run was cancelled.", span);
    }

    /** Puts what a driver raised into words for the user. */
    static DatabaseException of(SQLException failure, ConnectionSettings settings, Span span) {
        String state = String.valueOf(failure.getSQLState());
        String message = settings.address().product().message(failure);
        // Both databases use this state for a timeout and for a cancel; PostgreSQL's words tell which.
        if (state.equals("57014") && !message.contains("user request")) {
            String seconds = BigDecimal.valueOf(settings.timeout().toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            return new DatabaseException(
                    Status.TIMED_OUT, "The statement was stopped at the timeout of " + seconds + " s.", span);
        }
        if (state.startsWith("08") || state.startsWith("57P")) {
            message = "The connection to " + settings.address().name() + " was lost. Run again to reconnect.";
        }
        return new DatabaseException(Status.FAILED, message, span);
    }

    public Status status() {
        return status;
    }

    @Override
    public DatabaseException orAt(Span place) {
        return span().isKnown() ? this : new DatabaseException(status, getMessage(), place);
    }
}
