package io.joinlens.engine.sql;

import io.joinlens.engine.source.Span;

/**
 * A range of a formatted statement, and what stands there.
 *
 * @param kind what it is
 * @param start the first character
 * @param end the character after the last
 * @param alias the table's alias, for {@code ALIAS} and {@code JOIN}
 * @param note why it is there, for {@code JOIN} and {@code GROUP}; "3 columns" for {@code SELECT_LIST}
 * @param origin the place in the script that caused it, if one is known
 * @param depth 0 in the outermost select, and one more in each subquery
 */
public record Mark(Kind kind, int start, int end, String alias, String note, Span origin, int depth) {
    /** The first four never overlap one another; the others hold further marks. */
    public enum Kind {
        KEYWORD,
        LITERAL,
        ALIAS,
        /** Stands for the rest of a long list. */
        OMITTED,
        SELECT_LIST,
        JOIN,
        GROUP,
        /** A condition or an expression. */
        EXPRESSION
    }
}
