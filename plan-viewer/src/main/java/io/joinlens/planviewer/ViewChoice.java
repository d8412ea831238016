package io.joinlens.planviewer;

import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** A row of buttons that chooses one of the views. */
final class ViewChoice extends HBox {
    private final ToggleGroup group = new ToggleGroup();
    private final Map<PlanView, ToggleButton> buttons = new HashMap<>();
    private final ObjectProperty<PlanView> chosen;

    ViewChoice(ObjectProperty<PlanView> chosen) {
        this.chosen = chosen;
        getStyleClass().add("plan-views");
        setMinWidth(USE_PREF_SIZE);
        chosen.addListener((property, was, view) -> group.selectToggle(buttons.get(view)));
    }

    ToggleButton add(String name, PlanView view) {
        ToggleButton button = new ToggleButton(name);
        button.setToggleGroup(group);
        button.setSelected(view.equals(chosen.get()));
        button.managedProperty().bind(button.visibleProperty());
        button.selectedProperty().addListener((property, was, selected) -> {
            if (selected) {
                chosen.set(view);
            }
        });
        // A second click would otherwise leave no view chosen.
        button.setOnAction(event -> button.setSelected(true));
        buttons.put(view, button);
        getChildren().add(button);
        return button;
    }
}
