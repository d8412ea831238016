package io.joinlens.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostgresJsonReaderTest {
    @Test
    void keepsAndPrintsWhatItDoesNotKnow() {
        Plan plan = PostgresJsonReader.read("""
                [{"Plan": {"Node Type": "Aggregate", "Strategy": "Hashed", "Partial Mode": "Partial", "Startup Cost": 1.00,
                   "Total Cost": 2.50, "Plan Rows": 3, "Plan Width": 8, "Group Key": ["a", "b"], "Disk Usage": 0,
                   "Plans": [{"Node Type": "Warp Scan", "Relation Name": "star", "Alias": "s", "Warp Factor": 9}]},
                  "Planning Time": 0.120, "Tasks": {"Shown": 1}}]""").get(0);

        assertThat(plan.nodes().get(1).properties()).containsEntry("Warp Factor", 9);
        assertThat(plan.nodes().get(1).description()).isEmpty();
        assertThat(plan.planningMillis()).hasValue(0.12);
        assertThat(plan.text()).isEqualTo("""
                Partial HashAggregate  (cost=1.00..2.50 rows=3 width=8)
                  Group Key: a, b
                  ->  Warp Scan on star s
                        Warp Factor: 9
                Planning Time: 0.120 ms
                Tasks: Shown=1
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{\"a\": 1}", "[{\"Plan\": {\"Node Type\": \"Sort\"", "[{\"Plan\": 3}]"})
    void refusesWhatIsNoPlan(String text) {
        assertThatThrownBy(() -> PostgresJsonReader.read(text)).isInstanceOf(PlanException.class);
    }
}
