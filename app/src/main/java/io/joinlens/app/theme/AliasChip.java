package io.joinlens.app.theme;

import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** A label in the colour of a table alias. A click selects the alias, and the chip is marked while it is selected. */
public final class AliasChip extends Label {
    private final String alias;
    private final ChangeListener<@Nullable String> marker = (property, was, selected) -> mark(selected);

    public AliasChip(String text, String alias, AliasColours colours, ObjectProperty<@Nullable String> selection) {
        super(text);
        this.alias = alias;
        getStyleClass().addAll("chip", colours.styleClass(alias));
        setCursor(Cursor.HAND);
        Runnable toggle = () -> selection.set(alias.equals(selection.get()) ? null : alias);
        setOnMouseClicked(click -> toggle.run());
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.SPACE) {
                toggle.run();
                key.consume();
            }
        });
        selection.addListener(new WeakChangeListener<>(marker));
        mark(selection.get());
    }

    private void mark(@Nullable String selected) {
        pseudoClassStateChanged(Styles.MARKED, alias.equals(selected));
    }
}
