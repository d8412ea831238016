package io.joinlens.app.sql;

import io.joinlens.engine.sql.FormattedSql;
import io.joinlens.engine.sql.Mark;
import java.util.List;
import java.util.stream.Collectors;

/** One line of a statement as it is drawn. */
public record SqlLine(List<Run> runs, Change change) {
    /** Stands opposite a line that only the other of two statements has. */
    public static final SqlLine FILLER = new SqlLine(List.of(), Change.NONE);

    static final int NO_REASON = -1;

    /** How the line differs from the statement beside it. */
    public enum Change {
        NONE,
        ADDED,
        REMOVED
    }

    /** What a piece of a line is. */
    public enum Kind {
        PLAIN,
        KEYWORD,
        LITERAL,
        ALIAS,
        /** Stands for something that is left out, or comments on the statement. */
        FOLDED
    }

    /**
     * A piece of a line.
     *
     * @param alias empty unless it names a table
     * @param reason the index of the join or group that it is part of, if it is
     */
    public record Run(String text, Kind kind, String alias, int reason) {
        public static Run plain(String text) {
            return new Run(text, Kind.PLAIN, "", NO_REASON);
        }

        public static Run folded(String note) {
            return new Run(" " + note + " ", Kind.FOLDED, "", NO_REASON);
        }
    }

    public SqlLine {
        runs = List.copyOf(runs);
    }

    public static List<SqlLine> of(FormattedSql sql) {
        return new LineSplitter(sql).split(false);
    }

    /** The lines with "3 columns" in place of the outermost select list. */
    public static List<SqlLine> folded(FormattedSql sql) {
        return new LineSplitter(sql).split(true);
    }

    public static SqlLine of(Run only) {
        return new SqlLine(List.of(only), Change.NONE);
    }

    /** The joins and groups of a statement, subqueries included, as {@link Run#reason} counts them. */
    static List<Mark> explainedMarks(FormattedSql sql) {
        return sql.marks().stream()
                .filter(mark -> mark.kind() == Mark.Kind.JOIN || mark.kind() == Mark.Kind.GROUP)
                .toList();
    }

    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    int length() {
        return runs.stream().mapToInt(run -> run.text().length()).sum();
    }

    /** This line in parts of at most this many characters, as far as it has places to break at outside its values. */
    public List<SqlLine> wrapped(int width) {
        return length() <= width ? List.of(this) : new LineWrapper(this, width).lines();
    }

    public SqlLine as(Change marked) {
        return new SqlLine(runs, marked);
    }
}
