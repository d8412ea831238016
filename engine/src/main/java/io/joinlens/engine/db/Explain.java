package io.joinlens.engine.db;

import io.joinlens.engine.plan.H2PlanReader;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PostgresJsonReader;
import io.joinlens.engine.schema.FieldKind;
import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks a database for the plan of a statement. The question does not show in the query log. */
public final class Explain {
    private static final List<FieldType> AS_TEXT = List.of(FieldType.of(FieldKind.TEXT));

    /** Quoted text and names are matched too, so that a question mark within them is passed over. */
    private static final Pattern H2_PARAMETER = Pattern.compile("'[^']*+'|\"[^\"]*+\"|\\?(\\d+)");

    private Explain() {}

    /** The plan that the database would follow. Nothing runs, so a write may be explained outside a sandbox. */
    public static Plan estimate(Transaction transaction, Statement statement) {
        return explain(transaction, Request.of(statement), false);
    }

    /** Runs the statement and gives its plan with what happened. A write needs a sandbox. */
    public static Plan analyze(Transaction transaction, Request request) {
        return explain(transaction, request, true);
    }

    private static Plan explain(Transaction transaction, Request request, boolean analyze) {
        return switch (transaction.database().product()) {
            case POSTGRESQL -> {
                String prefix = analyze ? "EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) " : "EXPLAIN (FORMAT JSON) ";
                yield PostgresJsonReader.read(ask(transaction, prefix, request)).get(0);
            }
            case H2 -> {
                String plan = ask(transaction, analyze ? "EXPLAIN ANALYZE " : "EXPLAIN ", request);
                yield H2PlanReader.read(withValues(plan, request.statement().parameters()));
            }
        };
    }

    private static String ask(Transaction transaction, String prefix, Request request) {
        return String.valueOf(
                transaction.send(prefix, request.types(AS_TEXT)).rows().get(0).get(0));
    }

    /** H2 prints {@code ?1} where PostgreSQL prints the value. */
    private static String withValues(String plan, List<?> parameters) {
        return H2_PARAMETER.matcher(plan).replaceAll(found -> {
            int number = found.group(1) == null ? 0 : Integer.parseInt(found.group(1));
            boolean known = number >= 1 && number <= parameters.size();
            return Matcher.quoteReplacement(known ? literal(parameters.get(number - 1)) : found.group());
        });
    }

    private static String literal(@Nullable Object value) {
        return value instanceof String text
                ? "'" + text.replace("'", "''") + "'"
                : String.valueOf(value).toUpperCase(Locale.ROOT);
    }
}
