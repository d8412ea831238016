package io.joinlens.app.theme;

import javafx.scene.control.Label;

/** A count or a word in a small pill. */
public final class Badge extends Label {
    public Badge(String text, Tone tone) {
        super(text);
        getStyleClass().add("badge");
        setMinWidth(USE_PREF_SIZE);
        setTone(tone);
    }

    public void setTone(Tone tone) {
        tone.paint(this);
    }
}
