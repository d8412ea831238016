package io.joinlens.app.lessons;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Scrolls to what the keyboard reaches, and keeps the reader's place when the content grows. */
final class Scroller extends ScrollPane {
    private static final double MARGIN = 12;

    private final Region page;
    private @Nullable Node lastFocused;

    Scroller(Region page) {
        super(page);
        this.page = page;
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        // Text that wraps anew changes the page's height, and the skin would keep the distance from the top.
        widthProperty().subscribe((was, is) -> {
            double place = getVvalue();
            if (was.doubleValue() > 0) {
                Platform.runLater(() -> setVvalue(place));
            }
        });
        sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(focused -> {
            if (focused != null && isOnPage(focused)) {
                lastFocused = focused;
                if (focused.isFocusVisible()) {
                    reveal(focused);
                }
            }
        });
    }

    /** Scrolls no further than it takes to show the node; of one that is too tall, its start. */
    void reveal(Node node) {
        afterLayout(
                node,
                place -> Math.min(
                        place.getMinY() - MARGIN,
                        Math.max(
                                getVvalue() * hidden(),
                                place.getMaxY() + MARGIN - getViewportBounds().getHeight())));
    }

    /** Goes back to the control that was used last, or else takes the focus itself, so that the arrows scroll. */
    void resume() {
        if (lastFocused != null && isOnPage(lastFocused)) {
            lastFocused.requestFocus();
        } else {
            requestFocus();
        }
    }

    void scrollToTop(Node node) {
        afterLayout(node, place -> place.getMinY() - MARGIN);
    }

    private void afterLayout(Node node, Function<Bounds, Double> offset) {
        Platform.runLater(() -> {
            applyCss();
            layout();
            if (node.getScene() != null && hidden() > 0) {
                Bounds place = page.sceneToLocal(node.localToScene(node.getLayoutBounds()));
                setVvalue(Math.max(0, Math.min(1, offset.apply(place) / hidden())));
            }
        });
    }

    private boolean isOnPage(Node node) {
        return Stream.<Node>iterate(node, Objects::nonNull, Node::getParent).anyMatch(page::equals);
    }

    private double hidden() {
        return page.getHeight() - getViewportBounds().getHeight();
    }
}
