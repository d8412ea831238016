package io.joinlens.app.plan;

import io.joinlens.app.document.CompiledScript;
import io.joinlens.engine.compile.JoinedTable;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import io.joinlens.engine.queryset.Step;
import io.joinlens.planviewer.NodeOrigin;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan, and what its nodes stand for in the script.
 *
 * @param sql the statement that was explained
 * @param script the script's query, unless the statement was taken from the log of a run
 */
record Explanation(Plan plan, String sql, @Nullable CompiledScript script) {
    /** The alias of the joined table that a node reads, or that a join node adds. */
    Optional<String> alias(PlanNode node) {
        return table(node).map(JoinedTable::alias);
    }

    NodeOrigin origin(PlanNode node) {
        CompiledScript query = script;
        return query == null
                ? NodeOrigin.NONE
                : table(node)
                        .map(table -> new NodeOrigin(query.colours().styleClass(table.alias()), step(query, table)))
                        .orElse(NodeOrigin.NONE);
    }

    private Optional<JoinedTable> table(PlanNode node) {
        List<JoinedTable> tables =
                script == null ? List.of() : script.preview().reading().tables();
        return tables.stream()
                .filter(table -> table.parent() != null && (reads(node, table.alias()) || joins(node, table)))
                .max(Comparator.comparingInt(JoinedTable::step));
    }

    /** Databases fold the unquoted alias {@code T3} to {@code t3}. */
    private static boolean reads(PlanNode node, @Nullable String alias) {
        return node.alias().filter(name -> name.equalsIgnoreCase(alias)).isPresent();
    }

    /** Whether this is where the table meets the one that it is joined to, in whichever order the planner chose. */
    private static boolean joins(PlanNode node, JoinedTable table) {
        int own = inputWith(node, table.alias());
        int parents = inputWith(node, table.parent());
        return node.text("Join Type").isPresent() && own >= 0 && parents >= 0 && own != parents;
    }

    private static int inputWith(PlanNode node, @Nullable String alias) {
        return IntStream.range(0, node.children().size())
                .filter(input -> node.children().get(input).subtree().stream().anyMatch(below -> reads(below, alias)))
                .findFirst()
                .orElse(-1);
    }

    private static String step(CompiledScript query, JoinedTable table) {
        List<Step> steps = query.preview().queryset().steps();
        if (table.step() < 0 || table.step() >= steps.size()) {
            return "";
        }
        Step step = steps.get(table.step());
        String method = step instanceof Step.Filter filter && filter.condition().negated()
                ? "exclude"
                : step.getClass()
                        .getSimpleName()
                        .replaceAll("(?<=.)(?=\\p{Lu})", "_")
                        .toLowerCase(Locale.ROOT);
        return "step " + (table.step() + 1) + " · " + method;
    }
}
