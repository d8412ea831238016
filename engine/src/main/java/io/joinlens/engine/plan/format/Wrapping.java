package io.joinlens.engine.plan.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Joins the lines that psql's wrapped format or a terminal broke at a fixed width. */
final class Wrapping {
    private static final int NARROWEST = 30;
    private static final int TAIL = 40;

    /** A terminal may break {@code time=7.355..9.667} between its two dots, which then look like psql's marks. */
    private static final Pattern SPLIT_RANGE = Pattern.compile("=\\d++\\.\\d++\\.\\n\\.\\d++\\.\\d");

    private static final Pattern OWN_LINE = Pattern.compile(
            " *+(?:-> |(?:Planning|Execution) [Tt]ime:|\\(\\d++ rows?\\))| {2,}+(?:[A-Z][\\w /-]{1,40}: |SubPlan|InitPlan|CTE )");

    private Wrapping() {}

    static List<Line> undo(List<Line> lines) {
        List<Line> unmarked = join(lines, Wrapping::isMarked, 1, 1);
        int width =
                unmarked.stream().mapToInt(line -> line.text().length()).max().orElse(0);
        List<String> full = unmarked.stream()
                .map(Line::text)
                .filter(text -> text.length() == width)
                .toList();
        boolean broken = full.stream()
                .anyMatch(text -> Expressions.isOpen(text) && !text.endsWith("  ") && !text.contains("\": "));
        if (width < NARROWEST || !broken) {
            return unmarked;
        }
        // Without a border, psql marks only the end of a broken line.
        boolean marked = full.size() > 1 && full.stream().allMatch(text -> text.endsWith(".") || text.endsWith("…"));
        // One line at the greatest width proves no terminal: mail breaks between words, and drops the space.
        return full.size() == 1
                ? unmarked
                : join(unmarked, (text, next) -> text.length() == width && goesOn(text, next), marked ? 1 : 0, 0);
    }

    private static boolean isMarked(String text, String next) {
        if (text.endsWith("…")) {
            return next.startsWith("…");
        }
        return text.endsWith(".")
                && next.startsWith(".")
                && !SPLIT_RANGE
                        .matcher(text.substring(Math.max(0, text.length() - TAIL)) + "\n" + next)
                        .find();
    }

    private static boolean goesOn(String text, String next) {
        return text.isBlank() || !OWN_LINE.matcher(next).lookingAt();
    }

    /** Joins each broken line to the next, less the marks at the end of the one and the start of the other. */
    private static List<Line> join(List<Line> lines, BiPredicate<String, String> isBroken, int endMark, int startMark) {
        List<Line> joined = new ArrayList<>(lines.size());
        int index = 0;
        while (index < lines.size()) {
            Line first = lines.get(index++);
            StringBuilder whole = null;
            while (index < lines.size()
                    && isBroken.test(
                            lines.get(index - 1).text(), lines.get(index).text())) {
                whole = whole == null ? new StringBuilder(first.text()) : whole;
                whole.setLength(whole.length() - endMark);
                whole.append(lines.get(index++).text().substring(startMark));
            }
            joined.add(whole == null ? first : first.with(whole.toString()));
        }
        return joined;
    }
}
