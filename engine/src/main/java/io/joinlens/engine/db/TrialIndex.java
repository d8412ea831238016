package io.joinlens.engine.db;

import io.joinlens.engine.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * An index to try on PostgreSQL. A sample builds it and rolls it back. A user's database, where that would block writes
 * and cost disk, sandbox or not, only imagines it through HypoPG.
 *
 * @param definition what follows {@code CREATE INDEX}, such as {@code ON blog_entry (pub_date)}
 */
public record TrialIndex(String definition) {
    private static final Pattern LEAD =
            Pattern.compile("(?i)^(?:CREATE\\s+INDEX\\s+(?:CONCURRENTLY\\s+)?)?(?:\\S+\\s+)??ON\\s+");

    /** Reads a whole {@code CREATE INDEX} statement, or just {@code blog_entry (pub_date)}. */
    public static TrialIndex parse(String text) {
        return new TrialIndex(
                "ON " + LEAD.matcher(text.strip()).replaceFirst("").replaceFirst("\\s*;$", ""));
    }

    static <T> T tryOut(
            List<TrialIndex> indexes,
            Transaction transaction,
            Set<Explain.Option> options,
            Function<Set<Explain.Option>, T> explain) {
        Session session = new Session(transaction);
        List<String> statements = indexes.stream()
                .map(index -> "CREATE INDEX " + index.definition)
                .toList();
        if (transaction.database().product() == Product.H2) {
            throw refusal("H2 cannot try an index, because it cannot roll one back.");
        }
        if (transaction.database().isSample()) {
            return session.undone(() -> {
                statements.forEach(create -> session.send(create));
                return explain.apply(options);
            });
        }
        String hypopg = session.schemaOf("hypopg").orElseThrow(() -> withoutHypoPg(session));
        Set<Explain.Option> estimate = new HashSet<>(options);
        estimate.remove(Explain.Option.ANALYZE);
        return session.undone(
                () -> {
                    statements.forEach(create ->
                            session.send("SELECT count(*) FROM " + hypopg + ".hypopg_create_index(?)", create));
                    return explain.apply(estimate);
                },
                "SELECT " + hypopg + ".hypopg_reset()");
    }

    private static DatabaseException withoutHypoPg(Session session) {
        boolean available = session.ask("SELECT name FROM pg_available_extensions WHERE name = 'hypopg'")
                .isPresent();
        String install = available
                ? ""
                : "install it on the server (on Debian, postgresql-" + session.postgresVersion() + "-hypopg) and ";
        return refusal("JoinLens never creates an index on your database. It can try one through the HypoPG extension: "
                + install + "have a superuser run CREATE EXTENSION hypopg; in this database.");
    }

    private static DatabaseException refusal(String message) {
        return new DatabaseException(Status.NOT_RUN, message, Span.NONE);
    }
}
