package io.joinlens.engine.plan.findings;

import io.joinlens.engine.plan.PlanNode;
import java.util.Optional;

/** A scan that throws away nearly all that it reads. */
final class FilteredScan implements Rule {
    private static final double LEAST_REMOVED = 5000;
    private static final double LEAST_SHARE = 0.9;

    @Override
    public String name() {
        return "filtered-scan";
    }

    @Override
    public Optional<Suspicion> examine(PlanNode node, Evidence evidence) {
        double removed =
                node.number("Rows Removed by Filter").orElse(0) * node.loops().orElse(1);
        double kept = node.rows().orElse(0);
        boolean wasteful = removed >= LEAST_REMOVED && removed >= LEAST_SHARE * (removed + kept);
        if (!wasteful || node.relation().isEmpty() || !evidence.matters(evidence.own(node))) {
            return Optional.empty();
        }
        Optional<WantedIndex> wanted = WantedIndex.of(node);
        Optional<String> existing = wanted.flatMap(index -> index.existingIn(evidence.tables()));
        String remedy = existing.map(
                        index -> " The index " + index + " fits this filter, but the planner passed it over:"
                                + " run ANALYZE " + Evidence.name(node) + " and look again.")
                .or(() -> wanted.map(WantedIndex::remark))
                .orElse(" No plain index fits this filter; see whether it can compare a column with a value.");
        return Optional.of(new Suspicion(
                "scanning " + Evidence.name(node),
                "It reads " + Evidence.count(removed + kept) + " rows to keep " + Evidence.count(kept) + "." + remedy,
                evidence.own(node),
                wanted.filter(index -> existing.isEmpty()).map(index -> index.advice(evidence.tables()))));
    }
}
