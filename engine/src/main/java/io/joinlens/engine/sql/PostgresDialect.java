package io.joinlens.engine.sql;

import io.joinlens.engine.select.Select;
import io.joinlens.engine.select.Sql;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** PostgreSQL, with values written as psycopg writes them. */
class PostgresDialect implements DialectRules {
    @Override
    public Sql.Form adapt(Sql.Form form) {
        return form;
    }

    @Override
    public Select adapt(Select select) {
        return select;
    }

    @Override
    public String literal(@Nullable Object value) {
        if (value == null) {
            return "NULL";
        }
        ValueText written = ValueText.of(value);
        if (!written.quoted()) {
            return written.text();
        }
        String text = written.text().replace("'", "''");
        // psycopg writes bytes as they are, and other text with backslashes as an escape string.
        String quoted = text.contains("\\") && !(value instanceof byte[])
                ? "E'" + text.replace("\\", "\\\\") + "'"
                : "'" + text + "'";
        return quoted + written.cast();
    }

    @Override
    public String placeholder(@Nullable Object value, Parameters parameters) {
        if (value == null || value instanceof Boolean) {
            parameters.add(value);
            return "?";
        }
        ValueText written = ValueText.of(value);
        parameters.add(written.quoted() ? written.text() : number(value, written.text()));
        return "?" + written.cast();
    }

    /** The type that the server gives the same number when it is written in: {@code 4.5} is numeric, not a float. */
    private static Object number(Object value, String text) {
        if (value instanceof Long whole) {
            return whole == whole.intValue() ? (Object) whole.intValue() : whole;
        }
        return new BigDecimal(text);
    }
}
