package io.joinlens.engine.lesson;

import java.util.Locale;

/** A number that a run has. A lesson can claim it, ask for it, or set a budget on it. */
public enum Figure {
    ROWS("row", "rows", "How many rows come back?"),
    QUERIES("query", "queries", "How many queries are sent?"),
    FETCHED("row fetched", "rows fetched", "How many rows do the queries fetch in all?"),
    COLUMNS("column", "columns", "How many columns does the widest query select?"),
    SCANNED("row scanned", "rows scanned", "How many rows does the database scan?");

    private final String one;
    private final String many;
    private final String question;

    Figure(String one, String many, String question) {
        this.one = one;
        this.many = many;
        this.question = question;
    }

    /** Gives "1 query" or "3 queries". */
    public String of(long count) {
        return String.format(Locale.US, "%,d %s", count, count == 1 ? one : many);
    }

    public String question() {
        return question;
    }

    /** Its name in a lesson's file. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
