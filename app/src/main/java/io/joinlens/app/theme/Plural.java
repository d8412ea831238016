package io.joinlens.app.theme;

import java.util.Locale;

/** Counts as the panes write them. */
public final class Plural {
    private Plural() {}

    /** Gives "1 row", "2,000 rows" or "3 queries". */
    public static String of(long count, String noun) {
        String plural = noun.matches(".*[^aeiou]y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
        return number(count) + " " + (count == 1 ? noun : plural);
    }

    public static String number(long count) {
        return String.format(Locale.US, "%,d", count);
    }
}
