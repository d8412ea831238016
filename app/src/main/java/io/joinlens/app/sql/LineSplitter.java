package io.joinlens.app.sql;

import io.joinlens.app.theme.Plural;
import io.joinlens.engine.sql.FormattedSql;
import io.joinlens.engine.sql.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Cuts a formatted statement into lines of runs, and leaves out what is too long to draw. */
final class LineSplitter {
    private static final int MOST_LINES = 600;
    private static final int LONGEST_RUN = 1000;
    private static final Map<Mark.Kind, SqlLine.Kind> KINDS = Map.of(
            Mark.Kind.KEYWORD, SqlLine.Kind.KEYWORD,
            Mark.Kind.LITERAL, SqlLine.Kind.LITERAL,
            Mark.Kind.OMITTED, SqlLine.Kind.FOLDED,
            Mark.Kind.ALIAS, SqlLine.Kind.ALIAS);

    private final FormattedSql sql;
    private final List<SqlLine> lines = new ArrayList<>();
    private final List<SqlLine.Run> line = new ArrayList<>();

    /** For each character, the innermost join or group that it is part of. */
    private final int[] reasons;

    LineSplitter(FormattedSql sql) {
        this.sql = sql;
        reasons = new int[sql.text().length()];
        Arrays.fill(reasons, SqlLine.NO_REASON);
        List<Mark> explained = SqlLine.explainedMarks(sql);
        for (int i = 0; i < explained.size(); i++) {
            Arrays.fill(reasons, explained.get(i).start(), explained.get(i).end(), i);
        }
    }

    List<SqlLine> split(boolean fold) {
        int done = 0;
        for (Mark mark : sql.marks()) {
            SqlLine.Kind kind = KINDS.get(mark.kind());
            boolean folded = fold && mark.kind() == Mark.Kind.SELECT_LIST && mark.depth() == 0;
            if (mark.start() >= done && (kind != null || folded)) {
                add(done, mark.start(), SqlLine.Kind.PLAIN, "");
                if (kind == null) {
                    line.add(SqlLine.Run.folded(mark.note()));
                } else {
                    add(mark.start(), mark.end(), kind, mark.alias());
                }
                done = mark.end();
            }
        }
        add(done, reasons.length, SqlLine.Kind.PLAIN, "");
        endLine();
        return lines.size() <= MOST_LINES ? List.copyOf(lines) : withoutMiddle();
    }

    private List<SqlLine> withoutMiddle() {
        List<SqlLine> kept = new ArrayList<>(lines.subList(0, MOST_LINES / 2));
        kept.add(SqlLine.of(SqlLine.Run.folded("… " + Plural.of(lines.size() - MOST_LINES, "more line"))));
        kept.addAll(lines.subList(lines.size() - MOST_LINES / 2, lines.size()));
        return kept;
    }

    private void add(int start, int end, SqlLine.Kind kind, String alias) {
        for (int from = start, to = start; from < end; from = to) {
            while (to < end && reasons[to] == reasons[from]) {
                to++;
            }
            add(new SqlLine.Run(sql.text().substring(from, to), kind, alias, reasons[from]));
        }
    }

    private void add(SqlLine.Run run) {
        // The text area breaks lines at a carriage return too, and a literal may hold one.
        String[] pieces = run.text().replace("\r\n", "\n").replace('\r', '\n').split("\n", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                endLine();
            }
            int shown = Math.min(pieces[i].length(), LONGEST_RUN);
            if (shown > 0) {
                line.add(new SqlLine.Run(pieces[i].substring(0, shown), run.kind(), run.alias(), run.reason()));
            }
            if (shown < pieces[i].length()) {
                line.add(SqlLine.Run.folded("… " + Plural.of(pieces[i].length() - shown, "more character")));
            }
        }
    }

    private void endLine() {
        lines.add(new SqlLine(line, SqlLine.Change.NONE));
        line.clear();
    }
}
