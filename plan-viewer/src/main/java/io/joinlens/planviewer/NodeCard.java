package io.joinlens.planviewer;

import io.joinlens.engine.plan.PlanNode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One node of the drawn tree: what it does, to which table, and a bar for its part of the work. */
final class NodeCard extends VBox {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
    private static final PseudoClass IDLE = PseudoClass.getPseudoClass("idle");
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    private static final int LONG_TITLE = 17;
    private static final double HOT = 0.5;
    private static final double WARM = 0.15;
    private static final double BAR_WIDTH = TreeLayout.CARD_WIDTH - 22;
    private static final double SHORTEST_BAR = 4;

    NodeCard(PlanNode node, Measure measure, NodeOrigin origin) {
        getStyleClass().add("plan-card");
        if (!origin.styleClass().isEmpty()) {
            getStyleClass().add(origin.styleClass());
        }
        setMinSize(TreeLayout.CARD_WIDTH, TreeLayout.CARD_HEIGHT);
        setMaxSize(TreeLayout.CARD_WIDTH, TreeLayout.CARD_HEIGHT);
        HBox heading = new HBox(title(node), Labels.spacer(), Labels.whole(measure.text(node), "plan-figure"));
        heading.getStyleClass().add("plan-line");
        getChildren().add(heading);
        HBox facts = facts(node, origin);
        if (!facts.getChildren().isEmpty()) {
            getChildren().add(facts);
        }
        OptionalDouble share = measure.share(node);
        if (share.isPresent()) {
            getChildren().add(bar(share.getAsDouble(), measure.matters(node)));
        } else {
            node.text("Index Cond").ifPresent(condition -> getChildren().add(Labels.of(condition, "plan-note")));
        }
        pseudoClassStateChanged(IDLE, node.isNeverExecuted());
        setAccessibleText(Stream.of(node.title(), NodeFacts.source(node), measure.text(node))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" ")));
    }

    private static Label title(PlanNode node) {
        Label title = Labels.of(node.title(), "plan-title");
        title.pseudoClassStateChanged(LONG, node.title().length() > LONG_TITLE);
        return title;
    }

    private static HBox facts(PlanNode node, NodeOrigin origin) {
        HBox facts = new HBox();
        facts.getStyleClass().add("plan-line");
        String source = NodeFacts.source(node);
        Optional<String> surprise = NodeFacts.surprise(node);
        if (!source.isEmpty()) {
            facts.getChildren().add(Labels.of(source, "plan-table"));
        }
        String note = origin.label().isEmpty() && source.isEmpty() ? NodeFacts.note(node) : origin.label();
        // A card has room for two things on this line, and the details tell the third.
        if (!note.isEmpty() && (source.isEmpty() || surprise.isEmpty())) {
            facts.getChildren().add(Labels.of(note, "plan-note"));
        }
        surprise.ifPresent(text -> facts.getChildren().add(Labels.whole(text, "plan-surprise")));
        return facts;
    }

    private static Node bar(double share, boolean matters) {
        Region fill = new Region();
        fill.getStyleClass().add("plan-bar-fill");
        if (matters && share >= WARM) {
            fill.getStyleClass().add(share >= HOT ? "hot" : "warm");
        }
        fill.setPrefWidth(Math.max(SHORTEST_BAR, share * BAR_WIDTH));
        HBox track = new HBox(fill);
        track.getStyleClass().add("plan-bar");
        return track;
    }

    void setSelected(boolean selected) {
        pseudoClassStateChanged(SELECTED, selected);
    }

    void setMarked(boolean marked) {
        pseudoClassStateChanged(MARKED, marked);
    }
}
