package io.joinlens.engine.sql;

import io.joinlens.engine.select.Select;
import io.joinlens.engine.select.Sql;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** H2 in its PostgreSQL mode, as a list of differences. */
final class H2Dialect implements DialectRules {
    private static final Map<String, String> TEMPLATES = Map.ofEntries(
            Map.entry("regex", "REGEXP_LIKE({0}, {1}, 'c')"), Map.entry("iregex", "REGEXP_LIKE({0}, {1}, 'i')"));

    @Override
    public String template(Sql.Form form) {
        return TEMPLATES.getOrDefault(form.syntax().name(), form.syntax().template());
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
        return written.quoted() ? "'" + written.text().replace("'", "''") + "'" + written.cast() : written.text();
    }

    /**
     * H2 types an expression before it sees the parameters, and matches GROUP BY to the select list by parameter
     * number. So text is cast and numbered, and numbers and dates, which cannot hold anything else, are written in.
     */
    @Override
    public String placeholder(@Nullable Object value, Parameters parameters) {
        return value instanceof String text ? "CAST(?" + parameters.number(text) + " AS VARCHAR)" : literal(value);
    }
}
