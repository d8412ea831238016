package io.joinlens.planviewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class TreeLayoutTest {
    private static String randomTree(Random random, int depth) {
        String[] children = new String[depth == 0 ? 0 : random.nextInt(4)];
        Arrays.setAll(children, index -> randomTree(random, depth - 1));
        return SamplePlans.node("Append", "", children);
    }

    @Test
    void onlyWhatIsInViewIsDrawn() {
        Plan plan = SamplePlans.of(SamplePlans.node(
                "Append",
                "",
                Collections.nCopies(5000, SamplePlans.node("Result", "")).toArray(String[]::new)));
        TreeLayout layout = new TreeLayout(plan.root(), Set.of());
        Rectangle2D view = new Rectangle2D(90_000, 0, 800, 600);

        assertThat(layout.within(view))
                .isNotEmpty()
                .isEqualTo(plan.nodes().stream()
                        .filter(node -> layout.box(node).intersects(view))
                        .toList());
        assertThat(new TreeLayout(plan.root(), Set.of(plan.root())).size().getWidth())
                .isEqualTo(TreeLayout.CARD_WIDTH);
    }

    @Test
    void cardsNeverOverlapAndParentsAreCentredOverTheirChildren() {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            Plan plan = SamplePlans.of(randomTree(random, 5));
            TreeLayout layout = new TreeLayout(plan.root(), Set.of());
            for (PlanNode node : plan.nodes()) {
                Rectangle2D box = layout.box(node);
                assertThat(box.getMinX()).isBetween(-0.0, layout.size().getWidth() - TreeLayout.CARD_WIDTH);
                layout.beside(node, 1)
                        .ifPresent(
                                next -> assertThat(layout.box(next).getMinX()).isGreaterThan(box.getMaxX()));
                var children = node.children().stream()
                        .mapToDouble(child -> layout.box(child).getMinX())
                        .summaryStatistics();
                if (children.getCount() > 0) {
                    assertThat(box.getMinX()).isCloseTo((children.getMin() + children.getMax()) / 2, within(1e-6));
                }
            }
        }
    }
}
