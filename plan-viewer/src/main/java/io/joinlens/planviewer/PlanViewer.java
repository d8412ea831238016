package io.joinlens.planviewer;

import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/**
 * Shows a plan as a drawn tree with the details of one node, or as text. Its colours are the {@code -plan-*} variables
 * of its stylesheet, which the embedding program may set on {@code .plan-viewer}.
 */
public final class PlanViewer extends BorderPane {
    private static final double TREE_SHARE = 0.75;

    private final ReadOnlyObjectWrapper<@Nullable Plan> plan = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<@Nullable PlanNode> selected = new SimpleObjectProperty<>();
    private final PlanTree tree = new PlanTree(selected);
    private final NodeDetails details = new NodeDetails();
    private final TextArea text = new TextArea();
    private final Label headline = Labels.whole("", "plan-title");
    private final Label summary = Labels.of("", "plan-summary");
    private final HBox actions = new HBox();
    private final ToggleGroup views = new ToggleGroup();
    private Function<PlanNode, NodeOrigin> origins = node -> NodeOrigin.NONE;

    public PlanViewer() {
        getStyleClass().add("plan-viewer");
        getStylesheets()
                .add(Objects.requireNonNull(PlanViewer.class.getResource("plan-viewer.css"))
                        .toExternalForm());
        text.setEditable(false);
        text.getStyleClass().add("plan-text");
        SplitPane treeAndDetails = new SplitPane(tree, details);
        treeAndDetails.setOrientation(Orientation.VERTICAL);
        treeAndDetails.setDividerPositions(TREE_SHARE);
        actions.getStyleClass().add("plan-actions");
        actions.setMinWidth(USE_PREF_SIZE);
        HBox bar =
                new HBox(headline, summary, Labels.spacer(), actions, view("Tree", treeAndDetails), view("Text", text));
        bar.getStyleClass().add("plan-toolbar");
        setTop(bar);
        views.selectToggle(views.getToggles().get(0));
        selected.addListener((property, was, node) -> describe(node));
    }

    /** Shows a plan, or nothing, and selects the node that did most of the work. */
    public void show(@Nullable Plan next) {
        show(next, node -> NodeOrigin.NONE);
    }

    /** Shows a plan with the colours and labels that the embedding program has for its nodes. */
    public void show(@Nullable Plan next, Function<PlanNode, NodeOrigin> nodeOrigins) {
        selected.set(null);
        origins = nodeOrigins;
        plan.set(next);
        tree.show(next, origins);
        text.setText(next == null ? "" : next.text());
        headline.setText(next == null ? "" : headline(next));
        summary.setText(next == null ? "" : summary(next));
        if (next != null) {
            Measure measure = new Measure(next);
            selected.set(Collections.max(
                    next.nodes(),
                    Comparator.comparingDouble(node -> measure.share(node).orElse(0))));
        }
    }

    /** Highlights some nodes of the plan that is shown, such as those of one table, and no others. */
    public void mark(Predicate<PlanNode> marked) {
        tree.mark(marked);
    }

    public ReadOnlyObjectProperty<@Nullable Plan> planProperty() {
        return plan.getReadOnlyProperty();
    }

    /** The node whose details are shown. */
    public ObjectProperty<@Nullable PlanNode> selectedNodeProperty() {
        return selected;
    }

    /** The embedding program's own controls, shown beside the choice of view. */
    public ObservableList<Node> getActions() {
        return actions.getChildren();
    }

    private ToggleButton view(String name, Node content) {
        ToggleButton button = new ToggleButton(name);
        button.setMinWidth(USE_PREF_SIZE);
        button.setToggleGroup(views);
        button.selectedProperty().addListener((property, was, chosen) -> {
            if (chosen) {
                setCenter(content);
            }
        });
        // A second click would otherwise leave no view chosen.
        button.setOnAction(event -> button.setSelected(true));
        return button;
    }

    private void describe(@Nullable PlanNode node) {
        Plan shown = plan.get();
        if (shown == null || node == null) {
            details.clear();
        } else {
            details.show(shown, node, origins.apply(node));
        }
    }

    private static String headline(Plan plan) {
        if (plan.executionMillis().isPresent()) {
            return Figures.millis(plan.executionMillis().getAsDouble());
        }
        return plan.time(plan.root())
                .map(time -> Figures.millis(time.totalMillis()))
                .orElse(plan.isAnalyzed() ? "Measured" : "Planned");
    }

    private static String summary(Plan plan) {
        if (plan.origin() == Plan.Origin.H2) {
            return plan.isAnalyzed() ? "H2 gives no times" : "H2 gives no costs";
        }
        return plan.root().rows().stream()
                .mapToObj(rows -> (plan.isAnalyzed() ? "" : "about ") + Figures.count(rows, "row"))
                .findFirst()
                .orElse("");
    }
}
