package io.joinlens.app.export;

import java.util.regex.Pattern;

/** Text as a cell of tab- or comma-separated values. */
public final class Spreadsheet {
    /** Spreadsheets pass over white space before they look for a formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*+[-=+@]");

    private Spreadsheet() {}

    /** Text that a spreadsheet would run as a formula gets a leading quote, and so stays text. */
    public static String cell(String text, char separator) {
        String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        boolean plain = inert.chars().noneMatch(c -> c == separator || c == '"' || c == '\n' || c == '\r');
        return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
