package io.joinlens.app.theme;

import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The style classes and states that the theme defines, and short ways to apply them. */
public final class Styles {
    public static final String MONO = "mono";
    public static final String STRONG = "strong";
    public static final String MUTED = "muted";
    public static final String CAPTION = "caption";

    /** The row of a summary and buttons at the top of a pane. */
    public static final String PANE_BAR = "pane-bar";

    /** Marks what belongs to the selected alias. */
    public static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

    private Styles() {}

    /** The address of a stylesheet in the package of {@code owner}. */
    public static String sheet(Class<?> owner, String name) {
        return Objects.requireNonNull(owner.getResource(name), name).toExternalForm();
    }

    public static <T extends Styleable> T with(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return with(new Label(text), styleClasses);
    }

    /** Takes up the free room in a row. */
    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A scroll pane keeps a picture of all that it shows, and paints the whole of it again for any change within. */
    public static <T extends ScrollPane> T uncached(T pane) {
        pane.skinProperty()
                .subscribe((was, skin) -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        return pane;
    }

    /** Dims what no longer matches the text. A pseudo-class would have everything within the node styled again. */
    public static void dim(Node node, boolean stale) {
        node.setOpacity(stale ? 0.5 : 1);
    }

    /** Makes a node give up its room while it is hidden. */
    public static <T extends Node> T collapsing(T node) {
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }
}
