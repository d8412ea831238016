package io.joinlens.app.theme;

import java.util.Map;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Puts text on the clipboard, and shows a tick for a moment to say that it did. */
public final class CopyButton extends Button {
    private static final Duration TICK = Duration.seconds(1.5);

    private final FontIcon icon = new FontIcon(Feather.COPY);
    private final PauseTransition tick = new PauseTransition(TICK);

    public CopyButton(String title, Supplier<String> text) {
        super(title);
        setGraphic(icon);
        setMinWidth(USE_PREF_SIZE);
        tick.setOnFinished(event -> icon.setIconCode(Feather.COPY));
        setOnAction(event -> copy(text.get()));
    }

    public void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        icon.setIconCode(Feather.CHECK);
        tick.playFromStart();
    }
}
