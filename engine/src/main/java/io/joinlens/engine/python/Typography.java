package io.joinlens.engine.python;

import java.util.BitSet;
import java.util.stream.Stream;

/** Code with the quotes, dashes and spaces that a word processor put in changed back, except in strings and comments. */
final class Typography {
    private static final String DOUBLE_QUOTES = "\"“”„";
    private static final String SINGLE_QUOTES = "'‘’‚";
    private static final String DASHES = "–—−";

    private final String source;
    private final StringBuilder text = new StringBuilder();
    private final BitSet linesInStrings = new BitSet();
    private int position;
    private int line;
    private boolean endsInString;

    Typography(String source) {
        this.source = source;
        while (position < source.length()) {
            char next = source.charAt(position);
            if (next == '#') {
                int end = lineEnd();
                text.append(source, position, end);
                position = end;
            } else if (DOUBLE_QUOTES.indexOf(next) >= 0 || SINGLE_QUOTES.indexOf(next) >= 0) {
                string(DOUBLE_QUOTES.indexOf(next) >= 0 ? DOUBLE_QUOTES : SINGLE_QUOTES);
            } else {
                line += next == '\n' ? 1 : 0;
                text.append(plain(next));
                position++;
            }
        }
    }

    String text() {
        return text.toString();
    }

    /** Whether this line, counted from 0, continues a string. */
    boolean startsInString(int number) {
        return linesInStrings.get(number);
    }

    boolean endsInString() {
        return endsInString;
    }

    private static String plain(char character) {
        if (Character.isSpaceChar(character)) {
            return " ";
        } else if (Character.getType(character) == Character.FORMAT) {
            return "";
        }
        return Stream.of(DOUBLE_QUOTES, SINGLE_QUOTES, "-" + DASHES)
                .filter(kind -> kind.indexOf(character) >= 0)
                .map(kind -> kind.substring(0, 1))
                .findFirst()
                .orElse(String.valueOf(character));
    }

    private int lineEnd() {
        int end = source.indexOf('\n', position);
        return end < 0 ? source.length() : end;
    }

    /** A string ends at a quote like its first, straight or curly, and only failing that at one of the other sort. */
    private void string(String quotes) {
        boolean curly = source.charAt(position) != quotes.charAt(0);
        boolean formatted =
                source.substring(Math.max(0, position - 2), position).matches("(?is).?f|fr");
        int width = isQuote(position, quotes, 3) ? 3 : 1;
        String delimiter = quotes.substring(0, 1).repeat(width);
        position += width;
        int end = closing(curly ? quotes.substring(1) : quotes.substring(0, 1), width);
        end = end < 0 ? closing(quotes, width) : end;
        text.append(delimiter);
        if (end < 0) {
            copy(width == 3 ? source.length() : lineEnd(), false, "");
            endsInString = position == source.length();
        } else {
            copy(end, formatted, curly && width == 1 ? delimiter : "");
            text.append(delimiter);
            position += width;
        }
    }

    private int closing(String quotes, int width) {
        for (int at = position; at < source.length() && (width == 3 || source.charAt(at) != '\n'); at++) {
            if (source.charAt(at) == '\\') {
                at++;
            } else if (isQuote(at, quotes, width) && !isApostrophe(at)) {
                return at;
            }
        }
        return -1;
    }

    private boolean isQuote(int at, String quotes, int width) {
        return at + width <= source.length()
                && source.substring(at, at + width).chars().allMatch(each -> quotes.indexOf(each) >= 0);
    }

    private boolean isApostrophe(int at) {
        return source.charAt(at) == '’' && at + 1 < source.length() && Character.isLetter(source.charAt(at + 1));
    }

    /** Copies a string's inside. The fields of an f-string are code, and {@code escaped} would now end the string. */
    private void copy(int end, boolean formatted, String escaped) {
        int fields = 0;
        for (; position < end; position++) {
            char next = source.charAt(position);
            if (formatted && fields == 0 && source.startsWith("{{", position)) {
                text.append(source.charAt(position++));
            } else if (formatted) {
                fields = Math.max(0, fields + (next == '{' ? 1 : next == '}' ? -1 : 0));
            }
            if (next == '\n') {
                linesInStrings.set(++line);
            } else if (fields == 0 && escaped.indexOf(next) >= 0 && source.charAt(position - 1) != '\\') {
                text.append('\\');
            }
            text.append(fields > 0 ? plain(next) : String.valueOf(next));
        }
    }
}
