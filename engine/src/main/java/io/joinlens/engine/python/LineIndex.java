package io.joinlens.engine.python;

import io.joinlens.engine.source.Span;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets in a text and lines and columns, which count from 1. Columns count code points. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    public LineIndex(String text) {
        this.text = text;
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> startsLine(text, offset))
                .toArray();
    }

    private static boolean startsLine(String text, int offset) {
        return offset == 0
                || text.charAt(offset - 1) == '\n'
                || (text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset));
    }

    public int lineCount() {
        return starts.length;
    }

    /** The line of an offset. One outside the text counts as the nearest end. */
    public int line(int offset) {
        int found = Arrays.binarySearch(starts, clamp(offset));
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int column(int offset) {
        return text.codePointCount(starts[line(offset) - 1], clamp(offset)) + 1;
    }

    /** The offset of a place. A column past the end of the line counts as its end. */
    public int offset(int line, int column) {
        Span span = lineSpan(line);
        int columns = text.codePointCount(span.start(), span.end());
        return text.offsetByCodePoints(span.start(), Math.min(column - 1, columns));
    }

    /** The line without its line break. */
    public Span lineSpan(int line) {
        int start = starts[line - 1];
        int end = line < starts.length ? starts[line] : text.length();
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return new Span(start, end);
    }

    private int clamp(int offset) {
        return Math.max(0, Math.min(offset, text.length()));
    }
}
