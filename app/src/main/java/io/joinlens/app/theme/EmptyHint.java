package io.joinlens.app.theme;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Fills a pane that has nothing to show yet, and says how to get something. */
public final class EmptyHint extends VBox {
    private final Label title = Styles.label("", Styles.STRONG);
    private final Label advice = Styles.label("", Styles.MUTED);

    public EmptyHint(Ikon icon, String title, String advice, Node... actions) {
        getStyleClass().add("empty-hint");
        this.advice.setWrapText(true);
        setText(title, advice);
        getChildren().addAll(new FontIcon(icon), this.title, this.advice);
        getChildren().addAll(actions);
    }

    public void setText(String title, String advice) {
        this.title.setText(title);
        this.advice.setText(advice);
    }
}
