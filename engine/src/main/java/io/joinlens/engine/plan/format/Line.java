package io.joinlens.engine.plan.format;

/**
 * A line of the input, without whatever framed it.
 *
 * @param number where it starts in the input, counted from 1
 */
record Line(int number, String text) {
    Line with(String changed) {
        return new Line(number, changed);
    }

    int indent() {
        int indent = 0;
        while (indent < text.length() && text.charAt(indent) == ' ') {
            indent++;
        }
        return indent;
    }

    String content() {
        return text.strip();
    }

    boolean isBlank() {
        return text.isBlank();
    }
}
