package io.joinlens.app.sql;

import io.joinlens.engine.sql.FormattedSql;
import java.util.List;
import java.util.stream.Collectors;

/** One line of a statement as it is drawn. */
public record SqlLine(List<Run> runs, Change change) {
    /** Stands opposite a line that only the other of two statements has. */
    public static final SqlLine FILLER = new SqlLine(List.of(), Change.NONE);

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
        /** Stands for a select list that is left out. */
        FOLDED
    }

    /** A piece of a line; {@code alias} is empty unless it names a table. */
    public record Run(String text, Kind kind, String alias) {}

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

    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    public SqlLine as(Change marked) {
        return new SqlLine(runs, marked);
    }
}
