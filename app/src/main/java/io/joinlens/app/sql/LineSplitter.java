package io.joinlens.app.sql;

import io.joinlens.engine.sql.FormattedSql;
import io.joinlens.engine.sql.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Cuts a formatted statement into lines of runs. */
final class LineSplitter {
    private static final Map<Mark.Kind, SqlLine.Kind> KINDS = Map.of(
            Mark.Kind.KEYWORD, SqlLine.Kind.KEYWORD,
            Mark.Kind.LITERAL, SqlLine.Kind.LITERAL,
            Mark.Kind.ALIAS, SqlLine.Kind.ALIAS);

    private final FormattedSql sql;
    private final List<SqlLine> lines = new ArrayList<>();
    private final List<SqlLine.Run> line = new ArrayList<>();

    LineSplitter(FormattedSql sql) {
        this.sql = sql;
    }

    List<SqlLine> split(boolean fold) {
        int done = 0;
        for (Mark mark : sql.marks()) {
            if (mark.start() < done) {
                continue;
            }
            SqlLine.Kind kind = KINDS.get(mark.kind());
            if (kind != null) {
                add(sql.text().substring(done, mark.start()), SqlLine.Kind.PLAIN, "");
                add(sql.text().substring(mark.start(), mark.end()), kind, mark.alias());
                done = mark.end();
            } else if (fold && mark.kind() == Mark.Kind.SELECT_LIST && mark.depth() == 0) {
                add(sql.text().substring(done, mark.start()).stripTrailing() + " ", SqlLine.Kind.PLAIN, "");
                add(" " + mark.note() + " ", SqlLine.Kind.FOLDED, "");
                done = mark.end();
            }
        }
        add(sql.text().substring(done), SqlLine.Kind.PLAIN, "");
        endLine();
        return List.copyOf(lines);
    }

    private void add(String text, SqlLine.Kind kind, String alias) {
        // The text area breaks lines at a carriage return too, and a literal may hold one.
        String[] pieces = text.split("\r\n|\r|\n", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                endLine();
            }
            if (!pieces[i].isEmpty()) {
                line.add(new SqlLine.Run(pieces[i], kind, alias));
            }
        }
    }

    private void endLine() {
        lines.add(new SqlLine(line, SqlLine.Change.NONE));
        line.clear();
    }
}
