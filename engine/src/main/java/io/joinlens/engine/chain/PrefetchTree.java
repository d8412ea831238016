package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Identifier;
import io.joinlens.engine.python.Literals;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.schema.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The lookups of a {@code prefetch_related()} as a tree of relations. {@code "pizzas__toppings"} is two branches, and
 * the first gets an argument of its own only when it needs a queryset or a {@code to_attr}.
 */
public final class PrefetchTree {
    private static final String QUERYSET = "queryset";
    private static final String TO_ATTR = "to_attr";

    /**
     * One relation that is prefetched.
     *
     * @param prefix the lookup of the parent with its separator, or nothing
     * @param index that of its argument, or -1 if only longer lookups name it
     */
    public record Branch(
            String prefix, String name, int index, Optional<ExpressionNode> queryset, Optional<String> toAttr) {
        public int depth() {
            return prefix.split(NamePath.SEPARATOR, -1).length - 1;
        }

        /** What the lookups of its children start with: Django goes on from the attribute that was filled. */
        String inner() {
            return prefix + toAttr.orElse(name) + NamePath.SEPARATOR;
        }

        private String code() {
            return write(prefix + name, queryset.map(PrefetchTree::source), toAttr);
        }
    }

    private final CallArguments arguments;
    private final Map<String, Branch> byInner = new LinkedHashMap<>();
    private final List<Integer> others = new ArrayList<>();

    public PrefetchTree(CallArguments arguments) {
        this.arguments = arguments;
        for (int i = 0; i < arguments.list().size(); i++) {
            Branch branch = read(i).orElse(null);
            Branch known = branch == null ? null : byInner.get(branch.inner());
            if (branch == null || (known != null && known.index >= 0)) {
                others.add(i);
            } else {
                imply(branch.prefix);
                byInner.put(branch.inner(), branch);
            }
        }
    }

    private Optional<Branch> read(int index) {
        Expr.Argument argument = arguments.list().get(index);
        ExpressionNode node = ExpressionNode.of(arguments.tree(), argument.value());
        Optional<FunctionCall> call =
                node.function().filter(found -> found.name().equals("Prefetch"));
        Optional<ExpressionNode> toAttr = call.flatMap(found -> found.find(TO_ATTR));
        Optional<String> attribute = toAttr.flatMap(ExpressionNode::text).filter(PrefetchTree::isName);
        return call.flatMap(found -> found.find("lookup"))
                .orElse(node)
                .text()
                .filter(lookup ->
                        Arrays.stream(lookup.split(NamePath.SEPARATOR, -1)).allMatch(PrefetchTree::isName))
                .filter(lookup -> argument.kind() == Expr.ArgumentKind.POSITIONAL)
                .filter(lookup -> toAttr.isPresent() == attribute.isPresent())
                .map(lookup -> branch(lookup, index, call.flatMap(found -> found.find(QUERYSET)), attribute));
    }

    private static boolean isName(String name) {
        return Identifier.isValid(name) && !name.contains(NamePath.SEPARATOR) && !name.endsWith("_");
    }

    private static Branch branch(String lookup, int index, Optional<ExpressionNode> queryset, Optional<String> toAttr) {
        String[] names = lookup.split(NamePath.SEPARATOR, -1);
        String name = names[names.length - 1];
        return new Branch(lookup.substring(0, lookup.length() - name.length()), name, index, queryset, toAttr);
    }

    private void imply(String prefix) {
        if (!prefix.isEmpty() && !byInner.containsKey(prefix)) {
            String lookup = prefix.substring(0, prefix.length() - NamePath.SEPARATOR.length());
            Branch parent = branch(lookup, -1, Optional.empty(), Optional.empty());
            imply(parent.prefix);
            byInner.put(prefix, parent);
        }
    }

    /** Every branch, each before its children. */
    public List<Branch> branches() {
        return below("");
    }

    private List<Branch> below(String prefix) {
        return byInner.values().stream()
                .filter(branch -> branch.prefix.equals(prefix))
                .flatMap(branch -> Stream.concat(Stream.of(branch), below(branch.inner()).stream()))
                .toList();
    }

    /** The indexes of the arguments that are no branch, such as variables and repeats. */
    public List<Integer> others() {
        return others;
    }

    /** The relation that a branch follows, if the queryset is of this model. */
    public Optional<Relation> relation(Branch branch, Model root) {
        Branch parent = byInner.get(branch.prefix);
        return (parent == null ? Optional.of(root) : relation(parent, root).map(Relation::target))
                .flatMap(model -> model.accessor(branch.name));
    }

    /** Goes on from a branch along a path of attributes. A plain lookup grows, since the longer one includes it. */
    public TextEdit add(Branch parent, String path) {
        String code = Literals.of(parent.inner() + path);
        boolean plain = parent.index >= 0 && parent.queryset.isEmpty() && parent.toAttr.isEmpty();
        return plain ? arguments.replace(parent.index, code) : arguments.add(code);
    }

    /** Removes a branch with all below it, and keeps its parent. */
    public TextEdit remove(Branch branch) {
        List<Branch> gone = Fragments.concat(List.of(branch), below(branch.inner()));
        ArgumentLayout layout = arguments.layout();
        Branch parent = byInner.get(branch.prefix);
        if (parent != null && parent.index < 0 && below(branch.prefix).size() == gone.size()) {
            layout.addOption(parent.code());
        }
        written(gone).map(Branch::index).sorted(Comparator.reverseOrder()).forEach(index -> layout.remove(index));
        return arguments.edit(layout);
    }

    public TextEdit setQueryset(Branch branch, Optional<String> code) {
        return put(arguments.layout(), branch, write(branch.prefix + branch.name, code, branch.toAttr));
    }

    /** Names the attribute that gets the objects, which the lookups below it must then go through. */
    public TextEdit setToAttr(Branch branch, Optional<String> toAttr) {
        if (toAttr.filter(name -> !isName(name)).isPresent()) {
            throw Fragments.refusal(
                    "An attribute's name is words joined by single underscores, such as recent_entries.");
        }
        Branch named = new Branch(branch.prefix, branch.name, branch.index, branch.queryset, toAttr);
        ArgumentLayout layout = arguments.layout();
        written(below(branch.inner())).forEach(child -> {
            String prefix =
                    named.inner() + child.prefix.substring(branch.inner().length());
            layout.replace(
                    child.index, new Branch(prefix, child.name, child.index, child.queryset, child.toAttr).code());
        });
        return put(layout, branch, named.code());
    }

    /** Django refuses a queryset for a relation that an earlier lookup has passed, so a branch precedes its children. */
    private TextEdit put(ArgumentLayout layout, Branch branch, String code) {
        int index = branch.index;
        if (index < 0) {
            index = (int) arguments.list().stream()
                    .filter(argument -> argument.name() == null && argument.kind() != Expr.ArgumentKind.DOUBLE_STAR)
                    .count();
            layout.add(code);
        } else {
            layout.replace(index, code);
        }
        int firstChild =
                written(below(branch.inner())).mapToInt(Branch::index).min().orElse(index);
        return arguments.edit(firstChild < index ? layout.move(index, firstChild) : layout);
    }

    private static Stream<Branch> written(List<Branch> branches) {
        return branches.stream().filter(branch -> branch.index >= 0);
    }

    private static String source(ExpressionNode node) {
        return node.tree().outerSpan(node.syntax()).in(node.tree().text());
    }

    private static String write(String lookup, Optional<String> queryset, Optional<String> toAttr) {
        String options = queryset.map(code -> ", " + QUERYSET + "=" + code).orElse("")
                + toAttr.map(name -> ", " + TO_ATTR + "=" + Literals.of(name)).orElse("");
        return options.isEmpty() ? Literals.of(lookup) : "Prefetch(" + Literals.of(lookup) + options + ")";
    }
}
