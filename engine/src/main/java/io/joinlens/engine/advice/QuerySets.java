package io.joinlens.engine.advice;

import io.joinlens.engine.compile.JoinedTable;
import io.joinlens.engine.queryset.Expression;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.queryset.QuerySet;
import io.joinlens.engine.queryset.SqlFunction;
import io.joinlens.engine.queryset.Step;
import io.joinlens.engine.source.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Variations of a queryset, made to be measured. */
final class QuerySets {
    private QuerySets() {}

    static QuerySet without(QuerySet rows, Predicate<Step> unwanted) {
        return new QuerySet(
                rows.model(), rows.steps().stream().filter(unwanted.negate()).toList());
    }

    /** All the rows, in this order and no other. */
    static QuerySet sortedBy(QuerySet rows, List<Expression> keys) {
        return without(rows, step -> step instanceof Step.Slice || step instanceof Step.OrderBy)
                .then(new Step.OrderBy(keys, Origin.NONE));
    }

    static QuerySet unsorted(QuerySet rows) {
        return sortedBy(rows, List.of());
    }

    static <S extends Step> List<S> steps(QuerySet rows, Class<S> kind) {
        return rows.steps().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static <S extends Step> Optional<S> last(QuerySet rows, Class<S> kind) {
        return steps(rows, kind).stream().reduce((earlier, later) -> later);
    }

    static boolean isCombined(QuerySet rows) {
        return rows.steps().stream()
                .anyMatch(step -> step instanceof Step.Combine || step instanceof Step.SetOperation);
    }

    static boolean hasAggregate(Step step) {
        return !aggregatesIn(step).isEmpty();
    }

    /** The aggregates that group rows, which those of a window do not. */
    static List<Expression.Aggregate> aggregatesIn(Object tree) {
        List<Expression.Aggregate> found = new ArrayList<>(Parts.of(tree, Expression.Aggregate.class));
        Parts.of(tree, Expression.Window.class).forEach(window -> found.remove(window.function()));
        return found;
    }

    /** The names of a {@code values()} that comes before the first aggregate, and so makes the groups. */
    static List<NamePath> groupNames(QuerySet rows) {
        List<NamePath> names = List.of();
        for (Step step : rows.steps()) {
            if (hasAggregate(step)) {
                return names;
            }
            names = step instanceof Step.Values values ? values.names() : names;
        }
        return List.of();
    }

    static Expression.Aggregate count(List<Expression> arguments, boolean distinct, @Nullable Expression filter) {
        return new Expression.Aggregate(
                new Expression.Call(SqlFunction.COUNT, arguments, Origin.NONE),
                distinct,
                filter,
                null,
                List.of(),
                null);
    }

    /** The step that made a join, if a step did. */
    static Optional<Step> maker(QuerySet rows, JoinedTable table) {
        return table.step() < 0 || table.step() >= rows.steps().size()
                ? Optional.empty()
                : Optional.of(rows.steps().get(table.step()));
    }
}
