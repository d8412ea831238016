package io.joinlens.engine.python;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a string literal opens.
 *
 * @param prefix the letters before the quote, in lower case
 * @param mark one quote character, or three
 */
record Quote(String prefix, String mark) {
    private static final Set<String> PREFIXES = Set.of("", "r", "u", "b", "br", "rb", "f", "fr", "rf");

    /** The opening of the string that starts at the offset, if one does. */
    static @Nullable Quote at(String text, int offset) {
        for (int i = offset; i < Math.min(text.length(), offset + 3); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\'') {
                String prefix = text.substring(offset, i).toLowerCase(Locale.ROOT);
                String triple = String.valueOf(c).repeat(3);
                return PREFIXES.contains(prefix)
                        ? new Quote(prefix, text.startsWith(triple, i) ? triple : String.valueOf(c))
                        : null;
            }
        }
        return null;
    }

    static Quote of(Token string) {
        return Objects.requireNonNull(at(string.text(), 0));
    }

    int length() {
        return prefix.length() + mark.length();
    }

    boolean isRaw() {
        return prefix.contains("r");
    }

    boolean isBytes() {
        return prefix.contains("b");
    }

    boolean isFormatted() {
        return prefix.contains("f");
    }

    boolean isTriple() {
        return mark.length() == 3;
    }

    /** Scans plain text from the offset, and stops at the closing mark or where the string can go no further. */
    int endOfText(String text, int offset, boolean inFormatSpec) {
        int i = offset;
        while (i < text.length() && !text.startsWith(mark, i)) {
            char c = text.charAt(i);
            if (!isTriple() && (c == '\n' || c == '\r')) {
                break;
            } else if (c == '\\') {
                i = endOfEscape(text, i);
            } else if (!isFormatted() || (c != '{' && c != '}')) {
                i++;
            } else if (!inFormatSpec && i + 1 < text.length() && text.charAt(i + 1) == c) {
                i += 2;
            } else {
                break;
            }
        }
        return i;
    }

    private int endOfEscape(String text, int backslash) {
        int next = backslash + 1;
        if (isFormatted() && (text.startsWith("{", next) || text.startsWith("}", next))) {
            return next;
        }
        if (isFormatted() && !isRaw() && text.startsWith("N{", next)) {
            int end = next + 2;
            while (end < text.length() && "}'\"\n".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            return text.startsWith("}", end) ? end + 1 : end;
        }
        return Math.min(text.length(), next + (text.startsWith("\r\n", next) ? 2 : 1));
    }
}
