package io.joinlens.engine.chain;

import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.sample.Sample;
import io.joinlens.engine.schema.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Picks one of the builder's actions on expressions, prefetches and loops. */
final class RandomExpressionEdits {
    private static final Model ENTRY = Sample.schema().model("Entry").orElseThrow();
    private static final List<String> CODES = List.of(
            "'-a'",
            "F('a')",
            "-1",
            "F('a') + 2",
            "x if y else z",
            "Sum('a', filter=Q(b=1))",
            "Exists(Entry.objects.all())",
            "Case(When(a=1, then=2), default=3)",
            "Window(Rank(), order_by=['a', F('b').desc()])",
            "~Q(a=1)");
    private static final List<String> READS = List.of(
            "headline", "blog", "editor.profile.country", "authors.name", "editor.mentees.entry_set.id", "tags");

    private final Random random;
    private final Chain chain;

    RandomExpressionEdits(Chain chain, Random random) {
        this.chain = chain;
        this.random = random;
    }

    TextEdit onExpression() {
        List<ExpressionNode> roots = arguments(EnumSet.of(StepKind.ANNOTATE, StepKind.ORDER))
                .flatMap(all -> all.list().stream())
                .map(argument -> ExpressionNode.of(chain.tree(), argument.value()))
                .toList();
        if (roots.isEmpty()) {
            return chain.add(".annotate(n=" + pick(CODES) + ")");
        }
        ExpressionNode node = pick(roots);
        while (!parts(node).isEmpty() && random.nextInt(4) > 0) {
            node = pick(parts(node));
        }
        return pick(actions(node)).get();
    }

    private static List<ExpressionNode> parts(ExpressionNode node) {
        List<ExpressionNode> parts = new ArrayList<>(node.items());
        parts.add(Sorting.of(node).key());
        parts.removeIf(part -> part.span().equals(node.span()));
        node.calculation().ifPresent(sum -> parts.addAll(List.of(sum.left(), sum.right())));
        node.function().ifPresent(call -> call.given().forEach(bound -> parts.add(bound.value())));
        return parts;
    }

    private List<Supplier<TextEdit>> actions(ExpressionNode node) {
        List<Supplier<TextEdit>> actions = new ArrayList<>(List.of(
                () -> node.replace(pick(CODES)),
                () -> node.replace("Coalesce(" + node.code() + ", 0)"),
                () -> node.replace(Calculation.write(node.code(), pick(Calculation.OPERATORS), pick(CODES))),
                () -> node.addItem(pick(CODES)),
                () -> Sorting.of(node).turn(random.nextBoolean(), pick(List.of("", "nulls_last"))),
                () -> RandomEditsTest.editConditions(node.conditions(), random)));
        if (node.canRemove()) {
            actions.add(node::remove);
        }
        node.calculation().ifPresent(sum -> actions.add(() -> sum.withOperator(pick(Calculation.OPERATORS))));
        node.queryset().ifPresent(rows -> actions.add(() -> rows.add(pick(List.of(".filter(a=1)", "[:1]")))));
        node.queryset()
                .filter(rows -> !rows.steps().isEmpty())
                .ifPresent(rows ->
                        actions.add(() -> rows.setOn(0, !rows.steps().get(0).isOn())));
        node.function().ifPresent(call -> {
            call.missing().forEach(parameter -> actions.add(() -> call.add(parameter, pick(CODES))));
            if (call.name().equals("When")) {
                actions.addAll(
                        Collections.nCopies(6, () -> RandomEditsTest.editConditions(call.branchConditions(), random)));
            }
        });
        return actions;
    }

    TextEdit onPrefetch() {
        PrefetchTree tree = arguments(EnumSet.of(StepKind.PREFETCH))
                .map(PrefetchTree::new)
                .filter(found -> !found.branches().isEmpty())
                .findFirst()
                .orElse(null);
        if (tree == null) {
            return chain.add(".prefetch_related('a__b', more)");
        }
        PrefetchTree.Branch branch = pick(tree.branches());
        return switch (random.nextInt(4)) {
            case 0 -> tree.add(branch, pick(List.of("a", "b__c")));
            case 1 -> tree.remove(branch);
            case 2 -> tree.setQueryset(branch, pick(List.of(Optional.empty(), Optional.of("Tag.objects.all()"))));
            default -> tree.setToAttr(branch, pick(List.of(Optional.empty(), Optional.of("kept"))));
        };
    }

    TextEdit onLoop() {
        List<String> read = List.of(pick(READS).split("\\."));
        RowLoop loop = RowLoop.over(chain).orElse(null);
        if (loop == null) {
            return RowLoop.canStart(chain) ? RowLoop.start(chain, ENTRY, Map.of(), read) : TextEdit.insert(0, "");
        }
        if (random.nextInt(8) == 0) {
            return loop.remove();
        }
        RowLoop inner = loop.items().stream()
                .flatMap(item -> item.loop().stream())
                .filter(any -> random.nextBoolean())
                .findFirst()
                .orElse(loop);
        return inner.items().isEmpty() || random.nextBoolean()
                ? loop.add(ENTRY, Map.of(), read)
                : inner.remove(pick(inner.items()));
    }

    private Stream<CallArguments> arguments(Set<StepKind> kinds) {
        return chain.steps().stream()
                .filter(step -> kinds.contains(step.kind()))
                .flatMap(step -> step.arguments().stream());
    }

    private <T> T pick(List<T> choices) {
        return RandomEditsTest.pick(choices, random);
    }
}
