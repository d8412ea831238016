package io.joinlens.engine.plan.findings;

import io.joinlens.engine.plan.PlanNode;
import java.util.Optional;

/** A hash table, of a join or of grouping, that is split into batches on disk. */
final class HashSpill implements Rule {
    @Override
    public String name() {
        return "hash-spill";
    }

    @Override
    public Optional<Suspicion> examine(PlanNode node, Evidence evidence) {
        double batches = Math.max(Evidence.most(node, "Hash Batches"), Evidence.most(node, "HashAgg Batches"));
        if (batches <= 1) {
            return Optional.empty();
        }
        double memory = Evidence.most(node, "Peak Memory Usage");
        boolean ofJoin = node.type().equals("Hash");
        double needed = ofJoin ? memory * batches : memory + 2 * Evidence.most(node, "Disk Usage");
        // The join writes and rereads the batches of its other input too.
        double joining = ofJoin ? node.parent().map(evidence::own).orElse(0.0) : 0;
        return Suspicion.of(
                (ofJoin ? "a hash join" : "grouping") + " that spills to disk",
                "Its hash table was split into " + Evidence.count(batches) + " batches to fit in "
                        + Evidence.size(memory) + ". Hash fewer rows or columns, or try " + Evidence.workMem(needed)
                        + ".",
                evidence.own(node) + joining);
    }
}
