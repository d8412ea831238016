package io.joinlens.app.theme;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.javafx.FontIcon;

/** A message in place, in a tinted box. It starts hidden, and takes no room while it is. */
public final class Banner extends HBox {
    private final FontIcon icon = new FontIcon();
    private final TextFlow sentence = Styles.with(new TextFlow(), "sentence");
    private final HBox actions = Styles.with(new HBox(), "actions");

    public Banner() {
        getStyleClass().add("banner");
        Tone.NEUTRAL.paint(this);
        setHgrow(sentence, Priority.ALWAYS);
        setMinHeight(USE_PREF_SIZE);
        setFillHeight(false);
        actions.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(icon, sentence, actions);
        Styles.collapsing(this).setVisible(false);
    }

    public static Text strong(String text) {
        return Styles.with(new Text(text), Styles.STRONG);
    }

    public void show(Tone tone, String message) {
        show(tone, List.of(new Text(message)));
    }

    /** Shows a few words in bold, then the message. */
    public void show(Tone tone, String lead, String message) {
        show(tone, List.of(strong(lead + " "), new Text(message)));
    }

    public void show(Tone tone, List<Text> parts) {
        tone.paint(this);
        icon.setIconCode(tone.icon());
        sentence.getChildren().setAll(parts);
        setAccessibleText(parts.stream().map(Text::getText).collect(Collectors.joining()));
        setVisible(true);
    }

    public void hide() {
        setAccessibleText("");
        setVisible(false);
    }

    /** Puts buttons at the end of the message. */
    public void setActions(Node... buttons) {
        if (!actions.getChildren().equals(List.of(buttons))) {
            actions.getChildren().setAll(buttons);
        }
    }

    /** The message, or nothing while the banner is hidden. */
    public String text() {
        return Objects.requireNonNullElse(getAccessibleText(), "");
    }
}
