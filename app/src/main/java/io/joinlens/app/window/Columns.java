package io.joinlens.app.window;

import io.joinlens.app.document.CurrentDatabase;
import io.joinlens.app.document.ScriptText;
import io.joinlens.app.models.ModelsPane;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.schema.Schema;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The three columns: models, the selected script, and its results. */
final class Columns extends SharedSplit {
    private static final double MODELS_EDGE = 0.145;
    private static final double SCRIPT_EDGE = 0.46;

    private final Workspace workspace;
    private final ModelsPane models;
    private final ObservableValue<ScriptPanes> panes;

    Columns(Workspace workspace, CurrentDatabase database) {
        super(Orientation.HORIZONTAL, MODELS_EDGE, SCRIPT_EDGE);
        this.workspace = workspace;
        models = new ModelsPane(
                this::startQuery, member -> panes().builder().ifPresent(cards -> cards.addCondition(member)));
        ScriptTabs scripts = new ScriptTabs(workspace);
        panes = workspace.selectedProperty().map(scripts::panesOf);
        TabPane left = new TabPane(new Tab("Models", models));
        left.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        left.setFocusTraversable(false);
        StackPane right = new StackPane();
        getItems()
                .addAll(
                        Styles.with(left, "models-column"),
                        Styles.with(scripts, "script-column"),
                        Styles.with(right, "results-column"));
        panes.subscribe(shown -> {
            right.getChildren().setAll(shown.results());
            // A new tab's editor can take the focus only once the skins around it have put it in the scene.
            Platform.runLater(() -> {
                applyCss();
                layout();
                panes().editor().focusCode();
            });
        });
        database.property()
                .subscribe(current -> models.show(current == null ? Schema.of(List.of()) : current.schema()));
        workspace
                .selectedProperty()
                .flatMap(script -> script.document().compiledProperty())
                .map(compiled -> compiled.preview().queryset().model())
                .subscribe(this::unfold);
    }

    ScriptPanes panes() {
        return panes.getValue();
    }

    ObservableValue<ScriptPanes> panesProperty() {
        return panes;
    }

    void focusModels() {
        models.focusSearch();
    }

    private void unfold(@Nullable Model queried) {
        if (queried != null) {
            models.unfold(queried);
        }
    }

    /** A tab that holds text keeps it: the query then starts in a new one. */
    private void startQuery(Model model) {
        String query = model.name() + ".objects.all()\n";
        ScriptText text = workspace.selected().document().text();
        if (text.get().isBlank() && !workspace.selected().document().isSql()) {
            text.edit(query);
        } else {
            workspace.addUntitled(query);
        }
    }
}
