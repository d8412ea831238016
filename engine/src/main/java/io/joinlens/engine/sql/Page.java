package io.joinlens.engine.sql;

import io.joinlens.engine.source.Span;
import org.jspecify.annotations.Nullable;

/** Receives a statement piece by piece. Only a formatted page heeds the layout and the marks. */
interface Page {
    /** Keywords, operators and punctuation. */
    void syntax(String text);

    /** A name, quoted already. */
    void name(String text);

    /** SQL that a user wrote. */
    void raw(String text, Span origin);

    void value(@Nullable Object value);

    /** A space, or a new line if the given reason holds. */
    void gap(Gap gap, String flat);

    /** Starts a group, whose lines after the first are indented if {@code indented}. */
    default void open(boolean indented) {}

    default void close() {}

    default void startMark(Mark.Kind kind, String alias, String note, Span origin) {}

    default void endMark() {}

    /** Goes into a select, with 1, or out of it, with -1. */
    default void nest(int change) {}

    /** The most items of a list that are written. */
    default int longestList() {
        return Integer.MAX_VALUE;
    }

    /** When a gap becomes a new line. */
    enum Gap {
        ALWAYS,
        /** If its group does not fit on one line. */
        WITH_GROUP,
        /** If what follows it, up to the next gap of its group, does not fit on this line. */
        IF_FULL
    }
}
