package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The grip of a card. The card follows the mouse, a line shows where it will land, and it moves on release. */
final class DragHandle extends Region {
    private static final PseudoClass LIFTED = PseudoClass.getPseudoClass("lifted");
    private static final PseudoClass LANDS_ABOVE = PseudoClass.getPseudoClass("lands-above");
    private static final PseudoClass LANDS_BELOW = PseudoClass.getPseudoClass("lands-below");

    private final Node card;
    private double grabbedAt;

    private DragHandle(Node card) {
        this.card = card;
    }

    /** A handle for a card whose parent holds nothing but cards. */
    static Node moving(Node card, IntConsumer moveTo) {
        DragHandle handle = Styles.with(new DragHandle(card), "dots");
        StackPane grip = Styles.with(new StackPane(handle), "grip");
        Tooltip.install(grip, new Tooltip("Drag to reorder, or press Alt+↑ and Alt+↓"));
        grip.setOnMousePressed(press -> handle.grabbedAt = press.getSceneY());
        grip.setOnMouseDragged(handle::follow);
        grip.setOnMouseReleased(release -> {
            int place = handle.placeAt(release);
            handle.show(0, handle.cards().indexOf(card));
            moveTo.accept(place);
        });
        return grip;
    }

    private List<Node> cards() {
        return card.getParent().getChildrenUnmodifiable();
    }

    private void follow(MouseEvent drag) {
        show(drag.getSceneY() - grabbedAt, placeAt(drag));
    }

    private int placeAt(MouseEvent mouse) {
        double y = card.getParent()
                .sceneToLocal(mouse.getSceneX(), mouse.getSceneY())
                .getY();
        return (int) cards().stream()
                .filter(other ->
                        !other.equals(card) && other.getBoundsInParent().getCenterY() < y)
                .count();
    }

    private void show(double offset, int place) {
        card.setTranslateY(offset);
        card.setViewOrder(offset == 0 ? 0 : -1);
        card.pseudoClassStateChanged(LIFTED, offset != 0);
        int own = cards().indexOf(card);
        for (int i = 0; i < cards().size(); i++) {
            cards().get(i).pseudoClassStateChanged(LANDS_ABOVE, i == place && place < own);
            cards().get(i).pseudoClassStateChanged(LANDS_BELOW, i == place && place > own);
        }
    }
}
