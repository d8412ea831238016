package io.joinlens.app.cli;

import java.util.regex.Pattern;

/** Text as a terminal shows it. */
final class TerminalText {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    /** Characters that take two columns: those of East Asia, and emoji. */
    private static final Pattern WIDE = Pattern.compile("[\\x{1100}-\\x{115F}\\x{2E80}-\\x{A4CF}\\x{AC00}-\\x{D7A3}"
            + "\\x{F900}-\\x{FAFF}\\x{FF01}-\\x{FF60}\\x{1F300}-\\x{1FAFF}\\x{20000}-\\x{3FFFD}]");

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Mn}\\p{Me}\\p{Cf}]");

    private TerminalText() {}

    /** Writes control characters as escapes, so that a value can neither break a table nor command the terminal. */
    static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll(control -> switch (control.group()) {
            case "\n" -> "\\\\n";
            case "\t" -> "\\\\t";
            default -> String.format("\\\\x%02x", control.group().codePointAt(0));
        });
    }

    /** The number of columns that the text takes. */
    static int width(String text) {
        return (int) (text.codePointCount(0, text.length())
                + WIDE.matcher(text).results().count()
                - INVISIBLE.matcher(text).results().count());
    }
}
