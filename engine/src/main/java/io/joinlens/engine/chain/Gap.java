package io.joinlens.engine.chain;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The blanks and comments between two pieces of code.
 *
 * @param trail the comment that ends the line of the first piece, with the blanks before it, or nothing
 * @param lines the whole lines in between
 * @param indent the blanks before the second piece
 * @param breaksLine whether the second piece is on a later line than the first
 */
record Gap(String trail, List<String> lines, String indent, boolean breaksLine) {
    static final Gap NONE = inline("");

    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    static Gap inline(String blanks) {
        return new Gap("", List.of(), blanks, false);
    }

    static Gap newLine(String indent) {
        return new Gap("", List.of(), indent, true);
    }

    /** Reads a range that holds no code, apart from at most one dot or comma, which is left out. */
    static Gap read(String text, int start, int end) {
        int sign = nextCode(text, start);
        String blank =
                sign < end ? text.substring(start, sign) + text.substring(sign + 1, end) : text.substring(start, end);
        List<String> lines = Arrays.stream(LINE_BREAK.split(blank, -1))
                .map(line -> line.contains("#") ? line : line.replace("\\", ""))
                .toList();
        if (lines.size() == 1) {
            return inline(lines.get(0));
        }
        int last = lines.size() - 1;
        return new Gap(lines.get(0).isBlank() ? "" : lines.get(0), lines.subList(1, last), lines.get(last), true);
    }

    /** The offset of the first character from here on that is not a blank or part of a comment. */
    static int nextCode(String text, int from) {
        boolean inComment = false;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            inComment = c == '#' || (inComment && c != '\n' && c != '\r');
            if (!inComment && c != '\\' && !Character.isWhitespace(c)) {
                return at;
            }
        }
        return text.length();
    }

    Gap withTrail(String comment) {
        return new Gap(comment, lines, indent, breaksLine);
    }

    Gap withLines(List<String> between) {
        return new Gap(trail, between, indent, breaksLine);
    }

    /** The gap as text. One that has gained a comment breaks the line, and goes on at the given indentation. */
    String write(String indentIfBroken) {
        if (!breaksLine && trail.isEmpty() && lines.isEmpty()) {
            return indent;
        }
        StringBuilder out = new StringBuilder(trail).append('\n');
        lines.forEach(line -> out.append(line).append('\n'));
        return out.append(breaksLine ? indent : indentIfBroken).toString();
    }
}
