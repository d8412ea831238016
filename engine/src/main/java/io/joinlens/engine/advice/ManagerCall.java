package io.joinlens.engine.advice;

import io.joinlens.engine.chain.StepKind;
import io.joinlens.engine.compare.Noun;
import io.joinlens.engine.db.Cause;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Literals;
import io.joinlens.engine.python.Stmt;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.queryset.Shape;
import io.joinlens.engine.queryset.Step;
import io.joinlens.engine.schema.Relation;
import io.joinlens.engine.script.trace.Evaluation;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calls on a related manager, {@code blog.entry_set.filter(…).count()}, as a Prefetch's queryset and a use of its list. */
final class ManagerCall {
    private static final Set<String> FROM_PREFETCH = Set.of("", "repr", "count", "exists");
    private static final Map<String, String> ENDINGS = Map.of(
            "count",
            "len(%s)",
            "exists",
            "bool(%s)",
            "first",
            "next(iter(%s), None)",
            "last",
            "next(reversed(list(%s)), None)",
            "earliest",
            "%s[0]",
            "latest",
            "%s[-1]");
    private static final Set<String> MOVABLE = Set.of(
            "all",
            "filter",
            "exclude",
            "order_by",
            "reverse",
            "distinct",
            "annotate",
            "alias",
            "select_related",
            "prefetch_related",
            "only",
            "defer");

    private final Code code;
    private final Evaluation load;
    private final Relation relation;
    private final Expr.Attribute manager;
    private final List<Expr.Call> moved = new ArrayList<>();
    private final List<TextEdit> laterUses = new ArrayList<>();
    private Expr end;
    private String use = "%s";

    ManagerCall(Code code, Evaluation load, Relation relation) {
        this.code = code;
        this.load = load;
        this.relation = relation;
        manager = managerOf(code, load, relation);
        end = manager;
        while (code.next(end).orElse(null) instanceof Expr.Call next) {
            take(next);
            end = next;
        }
        if (code.parent(end) instanceof Stmt.Assign assignment
                && assignment.targets().get(0) instanceof Expr.Name variable
                && !ENDINGS.containsKey(Code.name(end))) {
            Variables.reads(code, assignment, variable.id()).forEach(this::adapt);
        } else {
            // A printed queryset looks unlike a list.
            Code.require(load.terminal().isEmpty() || load.terminal().equals(Code.name(end)));
        }
    }

    /** The attribute, such as {@code blog.entry_set}, that a load's chain of calls starts from. */
    static Expr.Attribute managerOf(Code code, Evaluation load, Relation relation) {
        Expr head = Code.links(code.at(load.source()))
                .reduce((later, earlier) -> earlier)
                .orElseThrow();
        if (head instanceof Expr.Attribute attribute && attribute.name().text().equals(relation.accessor())) {
            return attribute;
        }
        throw Code.refusal();
    }

    /** A variable that held the queryset will hold a list, which has none of a queryset's methods. */
    private void adapt(Expr.Name variable) {
        if (code.next(variable).orElse(null) instanceof Expr.Call call) {
            Code.require(FROM_PREFETCH.contains(Code.name(call)));
            laterUses.add(new TextEdit(
                    call.span(),
                    Objects.requireNonNull(ENDINGS.get(Code.name(call))).replace("%s", variable.id())));
        }
    }

    /** Whether a plain prefetch would have answered. */
    static boolean usesPrefetch(Evaluation load) {
        List<Step> steps = load.querySet().steps();
        boolean countsLinks = steps.stream().noneMatch(Step.RelatedTo.class::isInstance);
        return load.cause().kind() == Cause.Kind.RELATED_MANAGER
                && (countsLinks
                        || steps.stream()
                                .allMatch(step -> step instanceof Step.RelatedTo || step instanceof Step.Slice))
                && (FROM_PREFETCH.contains(load.terminal())
                        || (load.terminal().equals("first") && load.query().isOrdered()));
    }

    private void take(Expr.Call call) {
        String name = Code.name(call);
        if (MOVABLE.contains(name)) {
            Code.require(!name.equals("distinct") || use.equals("%s"));
            moved.add(call);
        } else if (name.equals("values") || name.equals("values_list")) {
            use = "[" + picked(call) + " for row in %s]";
        } else {
            // An empty list would raise IndexError where the script may be catching DoesNotExist.
            Code.require(!(name.equals("latest") || name.equals("earliest"))
                    || !code.text().contains("DoesNotExist"));
            Code.require(ENDINGS.containsKey(name)
                    && code.next(call).filter(Expr.Subscript.class::isInstance).isEmpty());
            use = Objects.requireNonNull(ENDINGS.get(name)).replace("%s", use);
        }
    }

    /** What {@code values()} or {@code values_list()} makes of an object. */
    private String picked(Expr.Call call) {
        List<String> names =
                QuerySets.last(load.querySet(), Step.Values.class).orElseThrow(Code::refusal).names().stream()
                        .map(NamePath::text)
                        .toList();
        Code.require(!names.isEmpty()
                && !load.query().isDistinct()
                && load.query().annotations().isEmpty()
                && load.query().shape() != Shape.NAMED_TUPLES);
        Function<String, String> value = name -> "row."
                + (name.equals("pk")
                        ? name
                        : relation.target()
                                .field(name)
                                .orElseThrow(Code::refusal)
                                .attribute());
        if (Code.name(call).equals("values")) {
            return names.stream()
                    .map(name -> Literals.of(name) + ": " + value.apply(name))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return load.query().shape() == Shape.FLAT
                ? value.apply(names.get(0))
                : names.stream().map(value).collect(Collectors.joining(", ", "(", names.size() == 1 ? ",)" : ")"));
    }

    /** The queryset for a Prefetch that is written at another place; empty if all related rows will do. */
    String queryset(Span place) {
        StringBuilder steps = new StringBuilder();
        // The queryset of the Prefetch that was passed by applies to the manager's calls as well.
        load.querySet().steps().stream()
                .takeWhile(step -> !(step instanceof Step.RelatedTo))
                .forEach(step -> steps.append(code.step(code.call(step.origin(), MOVABLE.toArray(String[]::new)))));
        int inherited = steps.length();
        for (Expr.Call call : moved) {
            Code.require(call.arguments().stream().allMatch(argument -> Variables.areSetBefore(code, argument, place)));
            steps.append(Code.name(call).equals("all") ? "" : code.step(call));
        }
        if (Set.of("first", "last").contains(load.terminal()) && !load.query().isOrdered()) {
            steps.append(".order_by(\"pk\")");
        } else if (end instanceof Expr.Call ending
                && Set.of("latest", "earliest").contains(Code.name(ending))) {
            Code.require(!ending.arguments().isEmpty());
            steps.append(".order_by").append(ending.parentheses().in(code.text()));
        }
        return steps.length() == inherited ? "" : relation.target().name() + ".objects" + steps;
    }

    String suggestedName() {
        boolean narrows = moved.stream().anyMatch(call -> StepKind.of(Code.name(call)) == StepKind.FILTER);
        boolean sorts =
                !narrows && (load.query().isOrdered() || !load.terminal().isEmpty());
        return (narrows ? "matching_" : sorts ? "sorted_" : "loaded_")
                + Noun.of(relation.target()).many().replace(' ', '_');
    }

    /** Reads the rows from this attribute of the owner instead. */
    List<TextEdit> reading(String attribute) {
        TextEdit own = new TextEdit(end.span(), use.replace("%s", code.operand(manager.value()) + "." + attribute));
        return Stream.concat(Stream.of(own), laterUses.stream()).toList();
    }
}
