package io.joinlens.engine.lesson;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A block of a lesson's prose. It holds only text, so nothing in a lesson can act as markup.
 *
 * @param marker the bullet or number that starts a list item; else empty
 * @param depth how many lists and quotes it stands in
 */
public record Paragraph(Kind kind, List<Run> runs, String marker, int depth) implements Part {
    /** How a paragraph is set. */
    public enum Kind {
        TEXT,
        HEADING,
        PYTHON,
        SQL,
        VERBATIM
    }

    /** How some words are set. */
    public enum Style {
        PLAIN,
        STRONG,
        CODE
    }

    /** Words in one style. */
    public record Run(String text, Style style) {}

    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }
}
