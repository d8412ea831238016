package io.joinlens.engine.python;

import io.joinlens.engine.source.Span;

/** A word, number, string or sign of Python text. {@code text} is exactly what {@code span} covers. */
public record Token(Kind kind, String text, Span span) {
    /** What a token is. Soft keywords such as {@code match} are names. */
    public enum Kind {
        NAME,
        KEYWORD,
        NUMBER,
        /** With its prefix and quotes. */
        STRING,
        /** A string that has no closing quote yet. */
        OPEN_STRING,
        /** The prefix and opening quote of an f-string, whose fields follow as ordinary tokens. */
        FSTRING_START,
        FSTRING_TEXT,
        FSTRING_END,
        OPERATOR,
        COMMENT,
        /** The end of a statement's last line. */
        NEWLINE,
        INDENT,
        DEDENT,
        /** A character that has no place in Python. */
        INVALID,
        END
    }

    /** Whether this is the given keyword, name or operator. */
    public boolean is(String word) {
        return isWordOrSign() && text.equals(word);
    }

    public boolean opensBracket() {
        return is("(") || is("[") || is("{");
    }

    public boolean closesBracket() {
        return is(")") || is("]") || is("}");
    }

    boolean isWordOrSign() {
        return kind == Kind.OPERATOR || kind == Kind.KEYWORD || kind == Kind.NAME;
    }
}
