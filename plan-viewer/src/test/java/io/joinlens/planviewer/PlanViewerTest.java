package io.joinlens.planviewer;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.Plans;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.CubicCurve;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class PlanViewerTest extends ApplicationTest {
    private final Plan plan = SamplePlans.join();
    private PlanViewer viewer;

    @Override
    public void start(Stage stage) {
        viewer = new PlanViewer();
        viewer.show(
                plan,
                node -> node.alias().equals(Optional.of("t3")) ? new NodeOrigin("purple", "step 2") : NodeOrigin.NONE);
        stage.setScene(new Scene(viewer, 800, 700));
        stage.show();
    }

    private List<String> texts(String selector) {
        return lookup(selector).queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList();
    }

    private Bounds onScreen(String text) {
        Node label = lookup(text).query();
        return label.localToScene(label.getBoundsInLocal());
    }

    @Test
    void cardsTellOwnTimeAndWhatStandsOut() {
        assertThat(texts(".plan-figure")).containsExactlyInAnyOrder("15.0 ms", "10.0 ms", "5.0 ms", "70.0 ms");
        assertThat(texts(".plan-surprise")).containsExactlyInAnyOrder("17× estimate", "95% discarded");
        assertThat(texts(".purple .plan-table")).containsExactly("blog_entry T3");
        assertThat(lookup(".purple .hot").queryAll()).hasSize(1);
    }

    @Test
    void anEdgeWithMoreRowsIsThicker() {
        List<Double> widths = lookup(".plan-edge").queryAllAs(CubicCurve.class).stream()
                .map(CubicCurve::getStrokeWidth)
                .toList();

        assertThat(texts(".plan-rows")).containsExactly("900", "100", "100");
        assertThat(widths.get(0)).isGreaterThan(widths.get(1));
    }

    @Test
    void theSlowestNodeIsDescribedFirst() {
        assertThat(texts(".plan-sentence")).singleElement().asString().startsWith("Reads the whole table");
        assertThat(texts(".plan-value"))
                .contains("(rating = 5)", "100 returned · 100 estimated · 1,900 removed · 1 loop", "70.0 ms own (70%)");
    }

    @Test
    void theArrowKeysWalkTheTree() {
        clickOn("Hash Join").type(KeyCode.DOWN, KeyCode.RIGHT);
        assertThat(viewer.selectedNodeProperty().get().type()).isEqualTo("Hash");

        type(KeyCode.UP, KeyCode.UP);
        assertThat(viewer.selectedNodeProperty().get()).isEqualTo(plan.root());
    }

    @Test
    void fitUndoesZoomingAndDragging() {
        Bounds fitted = onScreen("Hash Join");

        clickOn("+");
        assertThat(onScreen("Hash Join").getWidth()).isGreaterThan(fitted.getWidth());
        Bounds zoomed = onScreen("Hash");
        drag("Hash").dropBy(-60, 40);
        assertThat(onScreen("Hash").getMinX()).isLessThan(zoomed.getMinX() - 50);

        clickOn("Fit");
        assertThat(onScreen("Hash Join")).isEqualTo(fitted);
    }

    @Test
    void theEmbeddingProgramCanMarkNodes() {
        interact(() -> viewer.mark(node -> node.type().equals("Hash")));

        assertThat(lookup(".plan-card").queryAllAs(Node.class))
                .filteredOn(card -> card.getPseudoClassStates().contains(PseudoClass.getPseudoClass("marked")))
                .extracting(Node::getAccessibleText)
                .containsExactly("Hash 5.0 ms");
    }

    @Test
    void theTextViewPrintsThePlan() {
        clickOn("Text").clickOn("Text");

        assertThat(lookup(".plan-text").queryAs(TextArea.class).getText()).contains("->  Seq Scan on blog_entry t3");
    }

    @Test
    void anH2PlanShowsNoTimesOrRowCounts() {
        interact(() ->
                viewer.show(Plans.readH2("SELECT\n 1\nFROM \"s\".\"t\"\n /* s.t.tableScan */\n /* scanCount: 7 */")));

        assertThat(texts(".plan-figure")).containsExactlyInAnyOrder("", "7 scanned");
        assertThat(texts(".plan-rows")).isEmpty();
    }
}
