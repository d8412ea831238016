package io.joinlens.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAccountingTest {
    private static PlanNode node(String type, double millisPerLoop, int loops, PlanNode... children) {
        return node(type, millisPerLoop, loops, Map.of(), children);
    }

    private static PlanNode node(
            String type, double millis, int loops, Map<String, Object> more, PlanNode... children) {
        Map<String, Object> properties = new HashMap<>(more);
        properties.put("Actual Total Time", millis);
        properties.put("Actual Loops", loops);
        return new PlanNode(type, properties, List.of(children));
    }

    private static Map<String, Object> initPlan(String name) {
        return Map.of("Parent Relationship", "InitPlan", "Subplan Name", name);
    }

    private static List<Double> ownTimes(PlanNode root) {
        Map<PlanNode, NodeTime> times = TimeAccounting.of(root);
        return root.subtree().stream().map(node -> times.get(node).selfMillis()).toList();
    }

    @Test
    void anInnerInputCountsOnceForEachLoop() {
        assertThat(ownTimes(node("Nested Loop", 30, 1, node("Seq Scan", 4, 1), node("Index Scan", 0.25, 100))))
                .containsExactly(1.0, 4.0, 25.0);
    }

    @Test
    void parallelLoopsShareTheClock() {
        PlanNode join = node("Nested Loop", 90, 3, node("Seq Scan", 30, 3), node("Index Scan", 0.5, 300));

        assertThat(ownTimes(node("Gather", 100, 1, join))).containsExactly(10.0, 10.0, 30.0, 50.0);
    }

    @Test
    void aCteIsPaidByTheScanThatPulledIt() {
        Map<String, Object> reads = Map.of("CTE Name", "recent");
        PlanNode root = node(
                "Hash Join",
                60,
                1,
                node("Seq Scan", 40, 1, initPlan("CTE recent")),
                node("CTE Scan", 2, 1, reads),
                node("CTE Scan", 45, 1, reads));

        assertThat(ownTimes(root)).containsExactly(13.0, 40.0, 2.0, 5.0);
    }

    @ParameterizedTest
    @CsvSource({"InitPlan 1 (returns $1), (x > $1)", "InitPlan 1, (x > (InitPlan 1).col1)"})
    void anInitPlanIsPaidByTheNodeThatUsesItsValue(String name, String filter) {
        PlanNode root = node(
                "Sort",
                50,
                1,
                node("Aggregate", 20, 1, initPlan(name)),
                node("Seq Scan", 44, 1, Map.of("Filter", filter)));

        assertThat(ownTimes(root)).containsExactly(6.0, 20.0, 24.0);
    }

    @Test
    void roundedPartsThatExceedTheWholeShrinkAndAreMarked() {
        PlanNode inner = node("Index Scan", 0.001, 16_000);
        PlanNode root = node("Nested Loop", 10, 1, node("Seq Scan", 4, 1), inner);

        assertThat(ownTimes(root)).containsExactly(0.0, 2.0, 8.0);
        assertThat(TimeAccounting.of(root).get(inner).approximate()).isTrue();
    }
}
