package io.joinlens.engine.python;

import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A replacement of one range of a text. */
public record TextEdit(Span span, String replacement) {
    public static TextEdit insert(int offset, String text) {
        return new TextEdit(new Span(offset, offset), text);
    }

    public static TextEdit delete(Span span) {
        return new TextEdit(span, "");
    }

    /** The smallest single edit that turns one text into the other. It never splits a surrogate pair. */
    public static TextEdit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        if (head > 0 && Character.isHighSurrogate(before.charAt(head - 1))) {
            head--;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        if (tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail))) {
            tail--;
        }
        return new TextEdit(new Span(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    /** Makes edits whose spans all refer to the given text. Insertions at one place keep their order. */
    public static String apply(String text, List<TextEdit> edits) {
        List<TextEdit> ordered = new ArrayList<>(edits);
        ordered.sort(
                Comparator.<TextEdit>comparingInt(edit -> edit.span.start()).thenComparingInt(edit -> edit.span.end()));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : ordered) {
            if (edit.span.start() < copied || edit.span.end() > text.length()) {
                throw new IllegalArgumentException(
                        "The edit at " + edit.span + " overlaps another or is outside the text");
            }
            result.append(text, copied, edit.span.start()).append(edit.replacement);
            copied = edit.span.end();
        }
        return result.append(text, copied, text.length()).toString();
    }

    public String applyTo(String text) {
        return apply(text, List.of(this));
    }

    /** Where an offset is after the edit. One inside the replaced range goes to the end of the replacement. */
    public int shift(int offset) {
        return offset <= span.start() ? offset : Math.max(offset, span.end()) - span.length() + replacement.length();
    }
}
