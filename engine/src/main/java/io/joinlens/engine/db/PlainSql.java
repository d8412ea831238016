package io.joinlens.engine.db;

import io.joinlens.engine.select.Sql;
import io.joinlens.engine.source.Origin;
import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import io.joinlens.engine.sql.Dialect;
import io.joinlens.engine.sql.SqlToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One statement that a user wrote as SQL, under the rules that hold for every run. */
public final class PlainSql {
    private static final Set<String> WRITES = Set.of("INSERT", "UPDATE", "DELETE", "MERGE");

    /** The words before an UPDATE that only locks. */
    private static final Set<String> LOCKING = Set.of("FOR", "KEY");

    private PlainSql() {}

    /**
     * The statement without its closing semicolon, or nothing if the text holds only comments.
     *
     * @throws SourceException if there is a second statement, or one that could change tables or end the transaction
     */
    public static Optional<Request> request(String text, Dialect dialect) {
        List<SqlToken> code = firstStatement(text);
        if (code.isEmpty()) {
            return Optional.empty();
        }
        Span span = code.get(0).span().to(code.get(code.size() - 1).span());
        int line = 1
                + (int) text.chars().limit(span.start()).filter(c -> c == '\n').count();
        Request request = Request.of(dialect.render(new Sql.Raw(List.of(span.in(text)), List.of(), new Origin(span))));
        RawCommands.check(request.from(code.get(0).span(), line));
        return Optional.of((writes(code, text) ? request.asWrite() : request).from(span, line));
    }

    private static List<SqlToken> firstStatement(String text) {
        List<SqlToken> code = new ArrayList<>();
        boolean ended = false;
        for (SqlToken token : SqlToken.of(text)) {
            if (text.charAt(token.span().start()) == ';') {
                ended = !code.isEmpty();
            } else if (token.kind() != SqlToken.Kind.COMMENT) {
                if (ended) {
                    throw new SourceException(
                            SourceException.UNSUPPORTED,
                            "A second statement starts here, and JoinLens runs one at a time. Remove it, or make a comment of it.",
                            token.span());
                }
                code.add(token);
            }
        }
        return code;
    }

    /** A write may stand behind WITH or EXPLAIN, or in a subquery. {@code INSERT(…)} is H2's text function. */
    private static boolean writes(List<SqlToken> code, String text) {
        List<String> words = code.stream().map(token -> token.upperCase(text)).toList();
        for (int i = 0; i + 1 < words.size(); i++) {
            boolean locks = i > 0 && LOCKING.contains(words.get(i - 1));
            if (WRITES.contains(words.get(i)) && !locks && !words.get(i + 1).equals("(")) {
                return true;
            }
        }
        return false;
    }
}
