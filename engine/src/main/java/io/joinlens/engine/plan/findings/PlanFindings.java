package io.joinlens.engine.plan.findings;

import io.joinlens.engine.plan.Finding;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Applies every rule to a plan that ran, and keeps what matters to its time. */
public final class PlanFindings {
    private static final List<Rule> RULES = List.of(
            new FilteredScan(),
            new RowExplosion(),
            new RepeatedSubplan(),
            new DiskSort(),
            new HashSpill(),
            new LossyBitmap(),
            new HeapFetches(),
            new JitOverhead(),
            new Misestimate());

    /** Nothing in a statement that is faster than this is worth anyone's attention. */
    private static final double TINY_MILLIS = 5;

    private PlanFindings() {}

    /** The findings, the one with the most time at stake first. */
    public static List<Finding> of(Plan plan, KnownTables tables) {
        Evidence evidence = new Evidence(plan, tables);
        if (evidence.whole().orElse(TINY_MILLIS) < TINY_MILLIS) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        for (PlanNode node : plan.nodes()) {
            if (node.loops().orElse(0) > 0) {
                for (Rule rule : RULES) {
                    rule.examine(node, evidence)
                            .flatMap(suspicion -> weigh(rule, node, suspicion, evidence))
                            .ifPresent(findings::add);
                }
            }
        }
        findings.sort(Comparator.comparingDouble(finding -> -finding.millis().orElse(0)));
        return List.copyOf(findings);
    }

    private static Optional<Finding> weigh(Rule rule, PlanNode node, Rule.Suspicion seen, Evidence evidence) {
        if (evidence.plan().time(node).isEmpty()) {
            String headline = "Time goes to " + seen.activity() + ".";
            return Optional.of(
                    new Finding(rule.name(), node, headline, seen.detail(), OptionalDouble.empty(), seen.index()));
        }
        double whole = evidence.whole().orElseThrow();
        double millis = Math.min(seen.millis(), whole);
        if (!evidence.matters(millis)) {
            return Optional.empty();
        }
        String headline = Math.round(100 * millis / whole) + "% of the time goes to " + seen.activity() + ".";
        return Optional.of(
                new Finding(rule.name(), node, headline, seen.detail(), OptionalDouble.of(millis), seen.index()));
    }
}
