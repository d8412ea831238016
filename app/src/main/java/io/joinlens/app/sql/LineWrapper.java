package io.joinlens.app.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Breaks a line that the formatter has left too long for a narrow column. What is carried over is indented. */
final class LineWrapper {
    /** After a space, and before a cast or the name of a column. */
    private static final Pattern BREAK = Pattern.compile("(?<=\\S )|(?=::)|(?=\\.\")");

    /** What is not worth a line of its own. */
    private static final Pattern CLINGING = Pattern.compile("[ ,)]*");

    private static final String HANGING = "  ";

    private final SqlLine line;
    private final int width;
    private final String indent;
    private final List<SqlLine> lines = new ArrayList<>();
    private final List<SqlLine.Run> runs = new ArrayList<>();
    private int used;

    LineWrapper(SqlLine line, int width) {
        this.line = line;
        this.width = width;
        String text = line.text();
        indent = " ".repeat(text.length() - text.stripLeading().length()) + HANGING;
    }

    List<SqlLine> lines() {
        for (SqlLine.Run run : line.runs()) {
            if (run.kind() == SqlLine.Kind.PLAIN) {
                BREAK.splitAsStream(run.text())
                        .forEach(word -> add(new SqlLine.Run(word, run.kind(), run.alias(), run.reason())));
            } else {
                add(run);
            }
        }
        lines.add(new SqlLine(runs, line.change()));
        return lines;
    }

    private void add(SqlLine.Run word) {
        int needed = word.text().stripTrailing().length();
        if (!CLINGING.matcher(word.text()).matches() && used > indent.length() && used + needed > width) {
            lines.add(new SqlLine(runs, line.change()));
            runs.clear();
            runs.add(SqlLine.Run.plain(indent));
            used = indent.length();
        }
        runs.add(word);
        used += word.text().length();
    }
}
