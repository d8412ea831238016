package io.joinlens.engine.advice;

import io.joinlens.engine.chain.CallArguments;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Node;
import io.joinlens.engine.python.Stmt;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.queryset.Expression;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.queryset.Q;
import io.joinlens.engine.queryset.QuerySet;
import io.joinlens.engine.queryset.Step;
import io.joinlens.engine.schema.Member;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.source.Origin;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Two {@code filter()} calls each join the same to-many relation, so their conditions may hold for different rows. */
final class SplitFilter {
    private SplitFilter() {}

    static List<Observation> find(Inquiry inquiry) {
        Map<Span, Observation> byFirstCall = new LinkedHashMap<>();
        inquiry.steps(Step.Filter.class)
                .forEach(at -> check(inquiry, at)
                        .ifPresent(seen -> byFirstCall.put(seen.related().get(0), seen)));
        return List.copyOf(byFirstCall.values());
    }

    /** Looks at a call together with all earlier ones that it shares a relation with. */
    private static Optional<Observation> check(Inquiry inquiry, StepAt at) {
        List<Demand> own = joining(at.model(), at.condition());
        if (own.isEmpty() || QuerySets.isCombined(at.through())) {
            return Optional.empty();
        }
        List<Step.Filter> calls = QuerySets.steps(at.through(), Step.Filter.class).stream()
                .filter(filter ->
                        !shared(joining(at.model(), filter.condition()), own).isEmpty())
                .toList();
        Q merged = Q.all(calls.stream().<Expression>map(Step.Filter::condition).toList(), Origin.NONE);
        // Asking for two values of one field is what chaining is for.
        if (calls.size() < 2
                || Contradiction.among(Demand.required(at.model(), merged)).isPresent()) {
            return Optional.empty();
        }
        Demand again =
                shared(own, joining(at.model(), calls.get(0).condition())).get(0);
        QuerySet single = QuerySets.without(at.before(), calls::contains).then(new Step.Filter(merged, Origin.NONE));
        String message = "Each filter() call joins "
                + again.toMany().stream().map(Member::name).collect(Collectors.joining(NamePath.SEPARATOR))
                + " on its own, so each may be met by a different " + Words.one(again.related()) + "."
                + Words.contrast(inquiry.measure(), at.through(), "one call", single);
        return Optional.of(Observation.at(
                        at.span(),
                        message,
                        Proposal.correcting("Merge the filter() calls", () -> merge(inquiry, calls)))
                .alsoAt(List.of(calls.get(0).origin().span())));
    }

    /** A negated condition becomes a subquery, and joins nothing. */
    private static List<Demand> joining(Model model, Q tree) {
        return tree.negated()
                ? List.of()
                : Demand.in(model, tree).stream()
                        .filter(demand -> !demand.negated() && !demand.toMany().isEmpty())
                        .toList();
    }

    private static List<Demand> shared(List<Demand> these, List<Demand> those) {
        Set<List<Member>> relations = those.stream().map(Demand::toMany).collect(Collectors.toSet());
        return these.stream()
                .filter(demand -> relations.contains(demand.toMany()))
                .toList();
    }

    private static List<TextEdit> merge(Inquiry inquiry, List<Step.Filter> filters) {
        Code code = inquiry.code();
        List<Expr.Call> calls = filters.stream()
                .map(filter -> code.call(filter.origin(), "filter", "get"))
                .toList();
        Code.require(calls.stream().distinct().count() == calls.size() && goTogether(inquiry, filters));
        // The last call can see every variable that the earlier ones use, and a get() must stay last.
        boolean intoLast = Code.name(calls.get(calls.size() - 1)).equals("get")
                || calls.stream().skip(1).anyMatch(call -> usesLaterName(code, call, calls.get(0)));
        Expr.Call target = calls.get(intoLast ? calls.size() - 1 : 0);
        Set<String> keywords = new HashSet<>();
        target.arguments().forEach(argument -> CallArguments.keyword(argument).ifPresent(keywords::add));
        List<TextEdit> edits = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        for (Expr.Call call :
                calls.stream().filter(call -> !call.equals(target)).toList()) {
            for (Expr.Argument argument : call.arguments()) {
                boolean taken = CallArguments.keyword(argument)
                        .filter(keyword -> !keywords.add(keyword))
                        .isPresent();
                moved.add(
                        taken || argument.kind() == Expr.ArgumentKind.DOUBLE_STAR
                                ? "Q(" + code.text(argument) + ")"
                                : code.text(argument));
            }
            edits.add(inquiry.edits().remove(call));
        }
        edits.add(inquiry.edits().add(target, moved));
        return edits;
    }

    private static boolean usesLaterName(Code code, Expr.Call call, Expr.Call first) {
        return call.arguments().stream().anyMatch(argument -> !Variables.areSetBefore(code, argument, first.span()));
    }

    /** Whether the calls stand in one block, and no queryset that was read has some of them without the others. */
    private static boolean goTogether(Inquiry inquiry, List<Step.Filter> filters) {
        Code code = inquiry.code();
        List<Span> spans =
                filters.stream().map(filter -> filter.origin().span()).toList();
        return spans.stream()
                                .map(span -> Optional.ofNullable(code.parent(code.around(span, Stmt.class)))
                                        .map(Node::span))
                                .distinct()
                                .count()
                        == 1
                && inquiry.written()
                        .map(read -> read.querySet().steps().stream()
                                .map(step -> step.origin().span())
                                .toList())
                        .allMatch(steps -> steps.containsAll(spans) || Collections.disjoint(steps, spans));
    }
}
