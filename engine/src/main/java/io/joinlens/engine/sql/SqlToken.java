package io.joinlens.engine.sql;

import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of SQL text, whoever wrote it. White space lies between tokens. */
public record SqlToken(Kind kind, Span span) {
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?+(?:[eE][-+]?+\\d++)?+");

    /** What a token is. */
    public enum Kind {
        /** A keyword, or a name without quotes. */
        WORD,
        QUOTED_NAME,
        STRING,
        NUMBER,
        COMMENT,
        SYMBOL
    }

    /** Never fails: a string or comment that is left open runs to the end. */
    public static List<SqlToken> of(String sql) {
        List<SqlToken> tokens = new ArrayList<>();
        Matcher number = NUMBER.matcher(sql);
        for (int at = 0, end; at < sql.length(); at = end) {
            boolean numeric = Character.isDigit(sql.charAt(at))
                    && number.region(at, sql.length()).lookingAt();
            end = numeric ? number.end() : RawSql.endOfToken(sql, at);
            if (!Character.isWhitespace(sql.charAt(at))) {
                tokens.add(new SqlToken(numeric ? Kind.NUMBER : kindOf(sql, at, end), new Span(at, end)));
            }
        }
        return tokens;
    }

    private static Kind kindOf(String sql, int start, int end) {
        char first = sql.charAt(start);
        if (first == '"') {
            return Kind.QUOTED_NAME;
        } else if (first == '\'' || sql.regionMatches(true, start, "E'", 0, 2) || (first == '$' && end > start + 1)) {
            return Kind.STRING;
        } else if (sql.startsWith("--", start) || sql.startsWith("/*", start)) {
            return Kind.COMMENT;
        }
        return RawSql.startsWord(first) ? Kind.WORD : Kind.SYMBOL;
    }

    /** The token in capitals, as keywords are compared. */
    public String upperCase(String sql) {
        return span.in(sql).toUpperCase(Locale.ROOT);
    }
}
