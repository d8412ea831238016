package io.joinlens.app.models;

import io.joinlens.app.theme.Plural;
import io.joinlens.engine.schema.catalog.TableFacts;
import java.text.NumberFormat;
import java.util.Locale;

/** What the tree says about a table and its indexes. */
final class TableWords {
    private TableWords() {}

    /** The word or number beside a model's name. */
    static String mark(TableFacts facts) {
        Long rows = facts.rows();
        if (facts.access() == TableFacts.Access.NONE) {
            return "no access";
        } else if (rows == null) {
            return facts.kind() == TableFacts.Kind.VIEW ? "view" : "";
        }
        return "~"
                + NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT)
                        .format(rows);
    }

    static String describe(String table, TableFacts facts) {
        Long rows = facts.rows();
        return "The " + facts.kind() + " " + table + (rows == null ? "" : ", estimated at " + Plural.of(rows, "row"));
    }

    static String mark(TableFacts.Index index) {
        return index.partial() ? "partial" : index.unique() ? "unique" : index.method();
    }

    static String describe(TableFacts.Index index) {
        return index.name() + "\n" + (index.unique() ? "Unique " : "") + index.method() + " on ("
                + String.join(", ", index.columns()) + ")" + (index.partial() ? ", for some rows only" : "");
    }
}
