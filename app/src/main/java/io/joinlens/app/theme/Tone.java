package io.joinlens.app.theme;

import java.util.Locale;
import javafx.css.Styleable;
import org.kordamp.ikonli.feather.Feather;

/** What kind of news a banner or a badge brings. */
public enum Tone {
    NEUTRAL(Feather.INFO),
    INFO(Feather.INFO),
    SUCCESS(Feather.CHECK_CIRCLE),
    WARNING(Feather.ALERT_TRIANGLE),
    DANGER(Feather.ALERT_CIRCLE);

    private static final String PREFIX = "tone-";

    private final Feather icon;

    Tone(Feather icon) {
        this.icon = icon;
    }

    Feather icon() {
        return icon;
    }

    void paint(Styleable node) {
        String own = PREFIX + name().toLowerCase(Locale.ROOT);
        if (!node.getStyleClass().contains(own)) {
            node.getStyleClass().removeIf(name -> name.startsWith(PREFIX));
            node.getStyleClass().add(own);
        }
    }
}
