package io.joinlens.engine.db;

import io.joinlens.engine.sql.SqlToken;
import java.util.List;
import java.util.OptionalInt;

/** The tokens of a statement without its comments, for making small changes to SQL that anyone may have written. */
final class SqlCode {
    private final String sql;
    private final List<SqlToken> tokens;

    SqlCode(String sql) {
        this.sql = sql;
        tokens = SqlToken.of(sql).stream()
                .filter(token -> token.kind() != SqlToken.Kind.COMMENT)
                .toList();
    }

    int size() {
        return tokens.size();
    }

    /** The token in capitals, or nothing beyond either end. */
    String word(int index) {
        return index < 0 || index >= size() ? "" : tokens.get(index).upperCase(sql);
    }

    private boolean is(int index, SqlToken.Kind kind) {
        return index >= 0 && index < size() && tokens.get(index).kind() == kind;
    }

    boolean isName(int index) {
        return is(index, SqlToken.Kind.WORD) || is(index, SqlToken.Kind.QUOTED_NAME);
    }

    /** A name without its quotes. */
    String name(int index) {
        String text = tokens.get(index).span().in(sql);
        return text.replaceAll("^\"|\"$", "");
    }

    int start(int index) {
        return tokens.get(index).span().start();
    }

    int end(int index) {
        return tokens.get(index).span().end();
    }

    /** The first of these keywords that stands outside all brackets. */
    OptionalInt outermost(String... keywords) {
        List<String> wanted = List.of(keywords);
        for (int index = 0, depth = 0; index < size(); index++) {
            String word = word(index);
            depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
            if (depth == 0 && wanted.contains(word)) {
                return OptionalInt.of(index);
            }
        }
        return OptionalInt.empty();
    }

    /** The statement with other text between two offsets. */
    String replace(int from, int to, String text) {
        return sql.substring(0, from) + text + sql.substring(to);
    }
}
