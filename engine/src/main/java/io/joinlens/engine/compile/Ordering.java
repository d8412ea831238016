package io.joinlens.engine.compile;

import io.joinlens.engine.queryset.Expression;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.queryset.SqlFunction;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.schema.OrderKey;
import io.joinlens.engine.source.Origin;
import java.util.List;
import java.util.Locale;

/**
 * How a query's rows are to be sorted, as it was written.
 *
 * @param keys those of {@code order_by()}
 * @param extra those of {@code extra(order_by=)}, which win
 * @param useDefault whether {@code Meta.ordering} applies when there are no keys
 * @param reversed whether {@code reverse()} was called an odd number of times
 * @param step the index of the step that gave the keys
 */
record Ordering(List<Expression> keys, List<Expression> extra, boolean useDefault, boolean reversed, int step) {
    static final Ordering DEFAULT = new Ordering(List.of(), List.of(), true, false, -1);

    /** {@code order_by()} with no keys also turns the model's own ordering off. */
    Ordering by(List<Expression> others, int at) {
        return new Ordering(others, List.of(), useDefault && !others.isEmpty(), reversed, at);
    }

    Ordering withExtra(List<? extends Expression> others) {
        return new Ordering(keys, List.copyOf(others), useDefault, reversed, step);
    }

    Ordering cleared() {
        return by(List.of(), -1);
    }

    Ordering turned() {
        return new Ordering(keys, extra, useDefault, !reversed, step);
    }

    boolean isWritten() {
        return !keys.isEmpty() || !extra.isEmpty();
    }

    boolean isFromModel(Model model) {
        return !isWritten() && useDefault && !model.ordering().isEmpty();
    }

    List<Expression> effective(Model model) {
        return isFromModel(model) ? of(model) : extra.isEmpty() ? keys : extra;
    }

    static List<Expression> of(Model model) {
        return model.ordering().stream().map(key -> of(key, "")).toList();
    }

    /** A key of a model's ordering, as seen from the model that {@code prefix} leads there from. */
    static Expression of(OrderKey key, String prefix) {
        if (key.path().equals("?")) {
            return new Expression.Call(SqlFunction.RANDOM, List.of(), Origin.NONE);
        }
        NamePath path = NamePath.of(prefix + key.path());
        if (!key.expression()) {
            return new Expression.OrderName(path, key.descending());
        }
        Expression value = new Expression.F(path);
        String function = key.function();
        if (function != null) {
            value = new Expression.Call(
                    SqlFunction.of(function, function.toUpperCase(Locale.ROOT) + "({0*})", SqlFunction.Result.COMMON),
                    List.of(value),
                    Origin.NONE);
        }
        return key.descending() || key.nullsFirst() != null
                ? new Expression.Ordering(value, key.descending(), key.nullsFirst(), Origin.NONE)
                : value;
    }
}
