package io.joinlens.app.connection;

import io.joinlens.app.theme.Styles;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** The labelled fields of the connection dialog. Those that the chosen kind of database lacks are hidden. */
final class ConnectionFields extends VBox {
    private final TextField first;

    ConnectionFields(ConnectionForm form) {
        getStyleClass().add("connection-fields");
        TextField database = field("database", form.database, "");
        HBox server = line(
                field("host", form.host, "A name, an IP address or a postgresql:// URL"), field("port", form.port, ""));
        HBox file = line(
                field("h2-file", form.file, "A .mv.db file or a jdbc:h2: URL"), browse(form.file, this::chooseFile));
        HBox models = line(
                field("models", form.models, "Optional: a folder with models.py files"),
                browse(form.models, this::chooseFolder));
        PasswordField password = new PasswordField();
        bind(password, "password", form.password, "Not saved");
        first = form.database.get().isEmpty() && !form.h2.get() ? database : password;
        CheckBox sandbox = new CheckBox("Sandbox: let scripts write, and roll it all back");
        sandbox.setId("sandbox");
        sandbox.selectedProperty().bindBidirectional(form.sandbox);
        getChildren()
                .addAll(
                        row("Type", kinds(form)),
                        when(form.h2.not(), row("Host and port", server)),
                        when(form.h2.not(), row("Database", line(database))),
                        when(form.h2, row("File", file)),
                        row("User", line(field("user", form.user, ""))),
                        row("Password", line(password)),
                        row("Models", models),
                        row("", new HBox(sandbox)));
    }

    /** Puts the cursor in the first field that the user is likely to fill. */
    void focus() {
        first.requestFocus();
    }

    private static HBox kinds(ConnectionForm form) {
        ToggleGroup group = new ToggleGroup();
        ToggleButton postgres = Styles.with(new ToggleButton("PostgreSQL"), "left-pill");
        ToggleButton h2 = Styles.with(new ToggleButton("H2"), "right-pill");
        for (ToggleButton kind : List.of(postgres, h2)) {
            kind.setToggleGroup(group);
            // A second click would otherwise leave neither chosen.
            kind.setOnAction(event -> kind.setSelected(true));
        }
        group.selectToggle(form.h2.get() ? h2 : postgres);
        form.h2.bind(h2.selectedProperty());
        return new HBox(postgres, h2);
    }

    private static TextField field(String id, StringProperty value, String prompt) {
        return bind(new TextField(), id, value, prompt);
    }

    private static TextField bind(TextField field, String id, StringProperty value, String prompt) {
        field.setId("connection-" + id);
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(value);
        return field;
    }

    private static Button browse(StringProperty value, Supplier<@Nullable File> chooser) {
        Button button = new Button("Browse…");
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> Optional.ofNullable(chooser.get()).ifPresent(file -> value.set(file.getPath())));
        return button;
    }

    private @Nullable File chooseFile() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Choose an H2 Database");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("H2 databases", "*.db"));
        return chooser.showOpenDialog(getScene().getWindow());
    }

    private @Nullable File chooseFolder() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Choose the Folder of the Models");
        return chooser.showDialog(getScene().getWindow());
    }

    private static HBox line(Node... controls) {
        HBox.setHgrow(controls[0], Priority.ALWAYS);
        return Styles.with(new HBox(controls), "line");
    }

    private static HBox row(String title, HBox controls) {
        Label label = Styles.label(title, "field-name");
        label.setLabelFor(controls.getChildren().get(0));
        HBox.setHgrow(controls, Priority.ALWAYS);
        return Styles.with(new HBox(label, controls), "line");
    }

    private static HBox when(ObservableValue<Boolean> shown, HBox row) {
        Styles.collapsing(row).visibleProperty().bind(shown);
        return row;
    }
}
