package io.joinlens.app.plan;

import io.joinlens.app.export.Exporter;
import io.joinlens.app.plan.OpenedPlansModel.Opened;
import io.joinlens.app.theme.Banner;
import io.joinlens.app.theme.EmptyHint;
import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.Tone;
import io.joinlens.planviewer.PlanViewer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Plans that come from the clipboard, a drop or a file, with a list to choose from once there are several. */
public final class OpenedPlansPane extends BorderPane {
    private static final KeyCombination PASTE = KeyCombination.valueOf("Shortcut+V");
    private static final KeyCombination OPEN = KeyCombination.valueOf("Shortcut+O");
    private static final KeyCombination FIND = KeyCombination.valueOf("Shortcut+F");

    private final OpenedPlansModel model;
    private final Supplier<List<Path>> chooser;
    private final PlanViewer viewer = new PlanViewer();

    public OpenedPlansPane(OpenedPlansModel model, Supplier<List<Path>> chooser, Exporter exporter) {
        this.model = model;
        this.chooser = chooser;
        getStyleClass().add("plan-pane");
        getStylesheets().add(Styles.sheet(PlanPane.class, "plan.css"));
        viewer.getActions().addAll(sources());
        viewer.getActions()
                .add(new ExportMenu(
                        viewer,
                        () -> Optional.ofNullable(model.selectedProperty().get())
                                .map(Opened::shown),
                        exporter));
        viewer.visibleProperty().bind(model.selectedProperty().isNotNull());
        model.selectedProperty().subscribe(opened -> viewer.show(opened == null ? null : opened.shown()));
        ProgressIndicator progress = new ProgressIndicator();
        progress.setAccessibleText("Reading the plan");
        progress.visibleProperty().bind(model.busy());
        setTop(notices());
        setLeft(list());
        setCenter(new StackPane(viewer, hint(), progress));
        setOnKeyPressed(this::press);
        setOnDragOver(drag -> drag.acceptTransferModes(TransferMode.COPY));
        setOnDragDropped(drop -> {
            take(model, drop.getDragboard());
            drop.setDropCompleted(true);
        });
    }

    /** Takes the files of a clipboard or a drop, or else its text. */
    public static void take(OpenedPlansModel model, Clipboard board) {
        if (board.hasFiles()) {
            board.getFiles().forEach(file -> model.open(file.toPath()));
        } else {
            model.paste(Objects.requireNonNullElse(board.getString(), ""));
        }
    }

    private Node[] sources() {
        Button paste = new Button("Paste");
        paste.setOnAction(event -> take(model, Clipboard.getSystemClipboard()));
        Button open = new Button("Open file…");
        open.setOnAction(event -> chooser.get().forEach(model::open));
        return new Node[] {paste, open};
    }

    private Node hint() {
        EmptyHint hint = new EmptyHint(
                Feather.GIT_MERGE,
                "Paste a plan, drop a file here, or open one",
                "EXPLAIN output as text, JSON, YAML or XML, from psql, pgAdmin, DBeaver, a mail or an auto_explain log."
                        + " It needs no connection and stays on this computer.",
                Styles.with(new HBox(sources()), "offers"));
        hint.visibleProperty().bind(viewer.visibleProperty().not());
        return hint;
    }

    private Node notices() {
        Banner notice = new Banner();
        model.failureProperty().subscribe(failure -> {
            if (failure == null) {
                notice.hide();
            } else {
                notice.show(Tone.DANGER, failure);
            }
        });
        VBox notices = Styles.collapsing(Styles.with(new VBox(notice), "notices"));
        notices.visibleProperty().bind(notice.visibleProperty());
        return notices;
    }

    private Node list() {
        ListView<Opened> list = Styles.collapsing(Styles.with(new ListView<>(model.plans()), "plan-list"));
        list.setAccessibleText("Opened plans");
        list.visibleProperty().bind(Bindings.size(model.plans()).greaterThan(1));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(Opened opened, boolean empty) {
                super.updateItem(opened, empty);
                setGraphic(
                        empty
                                ? null
                                : Styles.with(
                                        new VBox(
                                                Styles.label(opened.name(), Styles.STRONG),
                                                Styles.label(opened.description(), Styles.MUTED)),
                                        "opened"));
            }
        });
        model.selectedProperty().subscribe(opened -> list.getSelectionModel().select(opened));
        list.getSelectionModel().selectedItemProperty().subscribe((was, opened) -> {
            if (opened != null) {
                model.selectedProperty().set(opened);
            }
        });
        return list;
    }

    private void press(KeyEvent key) {
        if (PASTE.match(key)) {
            take(model, Clipboard.getSystemClipboard());
        } else if (OPEN.match(key)) {
            chooser.get().forEach(model::open);
        } else if (FIND.match(key)) {
            viewer.focusSearch();
        }
    }
}
