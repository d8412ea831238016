package io.joinlens.engine.advice;

import io.joinlens.engine.compile.Reading;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Literals;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.queryset.Expression;
import io.joinlens.engine.queryset.QuerySet;
import io.joinlens.engine.queryset.Shape;
import io.joinlens.engine.queryset.Step;
import io.joinlens.engine.schema.OrderKey;
import io.joinlens.engine.script.trace.Evaluation;
import io.joinlens.engine.select.Select;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a query is sorted by joins its GROUP BY, its DISTINCT or its tables, and so gives it more rows. */
final class OrderingSplitsRows {
    private final Inquiry inquiry;
    private final Evaluation read;
    private final QuerySet rows;
    private final Optional<Step.OrderBy> ordering;

    private OrderingSplitsRows(Inquiry inquiry, Evaluation read) {
        this.inquiry = inquiry;
        this.read = read;
        rows = QuerySets.without(read.querySet(), Step.Slice.class::isInstance);
        ordering = QuerySets.last(rows, Step.OrderBy.class);
    }

    static List<Observation> find(Inquiry inquiry) {
        return inquiry.written()
                .filter(read -> read.terminal().isEmpty() || read.terminal().equals("repr"))
                .filter(read -> read.query().isOrdered()
                        && !read.query().isSetOperation()
                        && !read.query().hasDistinctFields())
                .flatMap(read -> new OrderingSplitsRows(inquiry, read).check().stream())
                .toList();
    }

    private Optional<Observation> check() {
        return growth(rows)
                .flatMap(how -> inquiry.measure()
                        .countUnsorted(rows)
                        .flatMap(plain -> inquiry.measure()
                                .count(rows)
                                .filter(sorted -> sorted.rows() > plain.rows())
                                .map(sorted -> Observation.at(
                                        ordering.map(step -> step.origin().span())
                                                .orElse(read.source()),
                                        (ordering.isPresent()
                                                        ? "The ordering "
                                                        : rows.model() + "'s Meta.ordering, "
                                                                + rows.model().ordering().stream()
                                                                        .map(OrderKey::toString)
                                                                        .collect(Collectors.joining(", "))
                                                                + ", ")
                                                + how + ": there are " + sorted.text() + " with it, and "
                                                + Words.rows(plain.rows()) + " without.",
                                        Proposal.correcting("Sort by one related value", this::sortByExtreme),
                                        Proposal.correcting("Clear that ordering", this::clear)))));
    }

    /** What a statement has more of than the unsorted one, if anything. */
    private Optional<String> growth(QuerySet sorted) {
        Reading with = inquiry.measure().reading(sorted).orElse(null);
        Reading without = inquiry.measure().reading(QuerySets.unsorted(rows)).orElse(null);
        if (with == null
                || without == null
                || !(with.statement() instanceof Select longer)
                || !(without.statement() instanceof Select shorter)) {
            return Optional.empty();
        }
        if (!longer.groupBy().stream()
                .map(Select.Group::value)
                .toList()
                .equals(shorter.groupBy().stream().map(Select.Group::value).toList())) {
            return Optional.of("adds its columns to GROUP BY, which splits the groups");
        } else if (longer.items().size() > shorter.items().size()) {
            return Optional.of("adds its columns to SELECT DISTINCT, so rows that look alike count as different");
        }
        return with.tables().stream()
                .filter(table -> table.isToMany()
                        && without.tables().stream()
                                .noneMatch(other -> other.alias().equals(table.alias())))
                .findFirst()
                .map(table -> "joins " + table.path() + ", which repeats each " + Words.one(rows.model())
                        + " for every related row");
    }

    /** The arguments of {@code order_by()} that add rows. */
    private IntStream splitting(Expr.Call call) {
        List<Expression> keys = ordering.orElseThrow().keys();
        Code.require(call.arguments().size() == keys.size());
        return IntStream.range(0, keys.size()).filter(i -> splits(keys.get(i)));
    }

    private boolean splits(Expression key) {
        QuerySet sorted = QuerySets.sortedBy(rows, List.of(key));
        return growth(sorted).isPresent()
                && !inquiry.measure()
                        .count(sorted)
                        .map(Measure.Count::rows)
                        .equals(inquiry.measure().countUnsorted(rows).map(Measure.Count::rows));
    }

    private List<TextEdit> clear() {
        if (ordering.isEmpty()) {
            return List.of(inquiry.edits().extend(inquiry.code().at(read.source()), List.of(".order_by()")));
        }
        Expr.Call call = inquiry.code().call(ordering.get().origin(), "order_by");
        Map<Integer, String> gone = ChainEdits.removing(splitting(call));
        boolean hidesAnother = !rows.model().ordering().isEmpty()
                || QuerySets.steps(rows, Step.OrderBy.class).size() > 1;
        return List.of(
                hidesAnother
                        ? inquiry.edits().change(call, gone, List.of())
                        : inquiry.edits().changeOrRemove(call, gone));
    }

    /** Sorts each object by its first or last related value, which is where its first repeat stood. */
    private List<TextEdit> sortByExtreme() {
        Code.require(ordering.isPresent()
                && read.query().shape() == Shape.OBJECTS
                && rows.steps().stream().noneMatch(QuerySets::hasAggregate));
        Expr.Call call = inquiry.code().call(ordering.orElseThrow().origin(), "order_by");
        Map<Integer, String> changed = new HashMap<>();
        StringJoiner aliases = new StringJoiner(", ", ".alias(", ")");
        splitting(call).forEach(i -> {
            if (!(ordering.orElseThrow().keys().get(i) instanceof Expression.OrderName key)) {
                throw Code.refusal();
            }
            String function = key.descending() ? "Max" : "Min";
            String name = function.toLowerCase(Locale.ROOT) + "_"
                    + String.join("_", key.path().names());
            aliases.add(name + "=" + function + "(" + Literals.of(key.path().text()) + ")");
            changed.put(i, Literals.of((key.descending() ? "-" : "") + name));
        });
        Code.require(!changed.isEmpty());
        return List.of(
                inquiry.edits().before(call, aliases.toString()),
                inquiry.edits().change(call, changed, List.of()));
    }
}
