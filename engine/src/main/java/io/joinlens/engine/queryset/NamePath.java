package io.joinlens.engine.queryset;

import io.joinlens.engine.source.Origin;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Names joined by double underscores, such as {@code entry__pub_date__year}.
 *
 * @param text the path
 * @param origin exactly the path's characters if it was written out, else whatever gave it
 */
public record NamePath(String text, Origin origin) {
    public static final String SEPARATOR = "__";

    public static NamePath of(String text) {
        return new NamePath(text, Origin.NONE);
    }

    public static NamePath of(String text, Span span) {
        return new NamePath(text, new Origin(span));
    }

    public List<String> names() {
        List<String> names = new ArrayList<>(4);
        int start = 0;
        for (int end; (end = text.indexOf(SEPARATOR, start)) >= 0; start = end + SEPARATOR.length()) {
            names.add(text.substring(start, end));
        }
        names.add(text.substring(start));
        return names;
    }

    public Span span() {
        return origin.span();
    }

    /** Where the name at this index stands, or the whole path's place if that cannot be told. */
    public Span span(int index) {
        Span whole = span();
        if (!whole.isKnown() || whole.length() != text.length()) {
            return whole;
        }
        List<String> names = names();
        int start = whole.start();
        for (int i = 0; i < index; i++) {
            start += names.get(i).length() + SEPARATOR.length();
        }
        return new Span(start, start + names.get(index).length());
    }

    /** Another path that the same place in the script is answerable for. */
    public NamePath withText(String other) {
        return new NamePath(other, origin);
    }

    @Override
    public String toString() {
        return text;
    }
}
