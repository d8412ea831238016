package io.joinlens.engine.source;

/**
 * A range of a script's text, in UTF-16 offsets.
 *
 * @param start the first character
 * @param end the character after the last
 */
public record Span(int start, int end) {
    /** The place of something that no text caused, such as a queryset built in Java. */
    public static final Span NONE = new Span(-1, -1);

    public Span {
        if (end < start) {
            throw new IllegalArgumentException("A span cannot end at " + end + ", before its start at " + start);
        }
    }

    public boolean isKnown() {
        return start >= 0;
    }

    public int length() {
        return end - start;
    }

    /** Whether a caret at this offset is inside the span or at one of its edges. */
    public boolean touches(int offset) {
        return isKnown() && start <= offset && offset <= end;
    }

    public boolean contains(Span other) {
        return isKnown() && start <= other.start && other.end <= end;
    }

    /** The smallest span that covers both. */
    public Span to(Span other) {
        return isKnown() && other.isKnown()
                ? new Span(Math.min(start, other.start), Math.max(end, other.end))
                : or(other);
    }

    /** This span if it is known, else the other. */
    public Span or(Span other) {
        return isKnown() ? this : other;
    }

    /** The part of the text that the span covers. */
    public String in(String text) {
        return text.substring(start, end);
    }
}
