package io.joinlens.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LinePairTest {
    @Test
    void aNewJoinStandsOppositeAGapAndAConditionBesideItself() {
        List<String> single = List.of("JOIN \"e\"", "WHERE (\"e\".\"a\" = 1", "  AND \"e\".\"b\" = 2)");
        List<String> chained = List.of("JOIN \"e\"", "JOIN \"e\" T3", "WHERE (\"e\".\"a\" = 1", "  AND T3.\"b\" = 2)");
        assertThat(LinePair.align(single, chained, line -> line))
                .containsExactly(
                        new LinePair<>(single.get(0), chained.get(0), false),
                        new LinePair<>(null, chained.get(1), true),
                        new LinePair<>(single.get(1), chained.get(2), false),
                        new LinePair<>(single.get(2), chained.get(3), true));
    }

    @Test
    void indentationAndClosingBracketsAreNoDifference() {
        assertThat(LinePair.align(List.of("SELECT 1", "LIMIT 1)"), List.of("SELECT 1", "  LIMIT 1))"), line -> line))
                .extracting(LinePair::differs)
                .containsExactly(false, false);
    }
}
