package io.joinlens.engine.advice;

import io.joinlens.engine.compile.Query;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Literals;
import io.joinlens.engine.queryset.Lookup;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.queryset.QuerySet;
import io.joinlens.engine.queryset.Step;
import io.joinlens.engine.schema.Field;
import io.joinlens.engine.schema.Member;
import io.joinlens.engine.vocabulary.Paths;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** LIMIT and OFFSET without ORDER BY pick whichever rows the database comes to first. */
final class UnorderedSlice {
    private static final Set<String> ANY_ROWS_DO = Set.of("count", "exists");

    private UnorderedSlice() {}

    static List<Observation> find(Inquiry inquiry) {
        return inquiry.steps(Step.Slice.class)
                .filter(at -> !ANY_ROWS_DO.contains(at.use()) && picks((Step.Slice) at.step()))
                .flatMap(at -> check(inquiry, at).stream())
                .toList();
    }

    private static boolean picks(Step.Slice slice) {
        long start = Objects.requireNonNullElse(slice.start(), 0L);
        return slice.stop() == null ? start > 0 : slice.stop() > start;
    }

    private static Optional<Observation> check(Inquiry inquiry, StepAt at) {
        Query query = inquiry.measure().query(at.before());
        if (query.isOrdered() || query.isSliced() || hasOneRow(at.before())) {
            return Optional.empty();
        }
        String among = inquiry.measure()
                .count(at.before())
                .map(Measure.Count::text)
                .map(count -> "among " + count)
                .orElse("among rows");
        String message = "This slice picks " + among
                + " that have no ordering. The database may pick others on the next run, and pages may overlap or miss rows.";
        String keys = keys(at.before(), query).stream().map(Literals::of).collect(Collectors.joining(", "));
        return Optional.of(Observation.at(at.span(), message, Proposal.correcting("Add order_by(" + keys + ")", () -> {
            Expr slice = inquiry.code().at(at.span());
            Code.require(slice instanceof Expr.Subscript);
            return List.of(inquiry.edits().before(slice, ".order_by(" + keys + ")"));
        })));
    }

    /** Whether filters fix a unique field, or all that the rows are grouped by, as a subquery for a total does. */
    private static boolean hasOneRow(QuerySet rows) {
        List<List<Member>> fixed = QuerySets.steps(rows, Step.Filter.class).stream()
                .flatMap(filter -> Demand.required(rows.model(), filter.condition()).stream())
                .filter(demand ->
                        demand.lookup() == Lookup.EXACT && demand.condition().value() != null)
                .filter(demand -> demand.compared().stream().allMatch(Member.class::isInstance))
                .map(demand ->
                        demand.compared().stream().map(Member.class::cast).toList())
                .toList();
        List<NamePath> groups = QuerySets.groupNames(rows);
        if (groups.isEmpty()) {
            return fixed.stream()
                    .anyMatch(path -> path.size() == 1
                            && rows.model()
                                    .field(path.get(0).name())
                                    .filter(Field::isUnique)
                                    .isPresent());
        }
        return groups.stream()
                .allMatch(name -> Paths.follow(rows.model(), name.text())
                        .filter(end ->
                                fixed.stream().anyMatch(path -> names(path).equals(names(end.members()))))
                        .isPresent());
    }

    private static List<String> names(List<Member> path) {
        return path.stream().map(Member::name).toList();
    }

    /** What tells the rows apart, without splitting groups or distinct values. */
    private static List<String> keys(QuerySet rows, Query query) {
        List<NamePath> names = QuerySets.last(rows, Step.Distinct.class)
                .map(Step.Distinct::on)
                .filter(on -> !on.isEmpty())
                .orElse(QuerySets.groupNames(rows));
        if (names.isEmpty() && (query.isDistinct() || query.isSetOperation())) {
            names = QuerySets.last(rows, Step.Values.class)
                    .map(Step.Values::names)
                    .orElse(List.of());
        }
        return names.isEmpty()
                ? List.of("pk")
                : names.stream().map(NamePath::text).toList();
    }
}
