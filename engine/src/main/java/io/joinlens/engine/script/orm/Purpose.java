package io.joinlens.engine.script.orm;

import io.joinlens.engine.compile.Query;
import io.joinlens.engine.schema.Model;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Why a queryset's rows are read. It passes from a queryset to those chained onto it.
 *
 * @param cause what the query log says; empty where the script says it itself
 * @param written for the queryset that a terminal call makes for itself, the one on which the script made the call
 * @param terminal the name of that call
 * @param isImplicit whether the script has no queryset for it at all, as with a lazy load
 */
record Purpose(
        String cause, @Nullable Query written, @Nullable String terminal, boolean isImplicit) {
    static Purpose written(String cause) {
        return new Purpose(cause, null, null, false);
    }

    static Purpose implicit(String cause) {
        return new Purpose(cause, null, null, true);
    }

    /** The purpose of reading {@code what} from an object, as in "lazy load of entry.blog". */
    static String describe(String kind, Model model, String what) {
        return kind + " of " + model.name().toLowerCase(Locale.ROOT) + "." + what;
    }

    Purpose endingIn(String call, Query query) {
        return terminal != null ? this : new Purpose(cause, query, call, isImplicit);
    }
}
