package io.joinlens.engine.compare;

import io.joinlens.engine.schema.Model;
import java.util.Locale;

/** What a model's objects are called in a sentence: "invoice line" for {@code InvoiceLine}. */
public record Noun(String one) {
    public static final Noun ROW = new Noun("row");

    public static Noun of(Model model) {
        return new Noun(model.name()
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])|_+", " ")
                .strip()
                .toLowerCase(Locale.ROOT));
    }

    public String many() {
        if (one.matches(".*[^aeiou]y")) {
            return one.substring(0, one.length() - 1) + "ies";
        } else if (one.matches(".*(ss|us|x|z|ch|sh)")) {
            return one + "es";
        }
        // A model that is named after its table, such as Orders, is plural already.
        return one.endsWith("s") ? one : one + "s";
    }

    public String counted(long count) {
        return String.format(Locale.US, "%,d %s", count, count == 1 ? one : many());
    }
}
