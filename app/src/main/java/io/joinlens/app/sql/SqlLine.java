package io.joinlens.app.sql;

import io.joinlens.engine.sql.FormattedSql;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line of a statement as it is drawn. */
public record SqlLine(List<Run> runs, Change change) {
    /** Stands opposite a line that only the other of two statements has. */
    public static final SqlLine FILLER = new SqlLine(List.of(), Change.NONE);

    private static final int HANGING_INDENT = 2;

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

    /** This line or, if it is a comparison too long for the width, its two sides on a line each. */
    public Stream<SqlLine> within(int width) {
        String text = text();
        for (int i = 0; text.length() > width && i < runs.size(); i++) {
            Run run = runs.get(i);
            int at = run.kind() == Kind.PLAIN ? run.text().indexOf(" = ") : -1;
            if (at >= 0) {
                String indent = " ".repeat(text.length() - text.stripLeading().length() + HANGING_INDENT);
                List<Run> left = new ArrayList<>(runs.subList(0, i));
                left.add(new Run(run.text().substring(0, at), Kind.PLAIN, ""));
                List<Run> right = new ArrayList<>(runs.subList(i, runs.size()));
                right.set(0, new Run(indent + run.text().substring(at + 1), Kind.PLAIN, ""));
                return Stream.of(new SqlLine(left, change), new SqlLine(right, change));
            }
        }
        return Stream.of(this);
    }

    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    public SqlLine as(Change marked) {
        return new SqlLine(runs, marked);
    }
}
