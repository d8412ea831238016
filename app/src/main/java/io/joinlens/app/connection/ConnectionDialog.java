package io.joinlens.app.connection;

import io.joinlens.app.document.CurrentDatabase;
import io.joinlens.app.document.Job;
import io.joinlens.app.theme.Banner;
import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.Tone;
import io.joinlens.engine.db.ConnectionException;
import io.joinlens.engine.db.ConnectionSettings;
import io.joinlens.engine.db.Database;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks for a database and connects to it in the background. A failure is shown in place, and all that was typed stays. */
public final class ConnectionDialog {
    private final Stage stage = new Stage();
    private final ConnectionForm form = new ConnectionForm();
    private final Banner outcome = new Banner();
    private final Job attempt = new Job();
    private final VBox page;
    private @Nullable Database opened;

    private ConnectionDialog(Window owner, @Nullable ConnectionSettings last) {
        if (last != null) {
            form.startFrom(last);
        }
        ConnectionFields fields = new ConnectionFields(form);
        outcome.setId("connection-outcome");
        VBox.setVgrow(fields, Priority.ALWAYS);
        page = Styles.with(new VBox(fields, outcome, buttons()), "connection-dialog");
        page.getStylesheets().add(Styles.sheet(ConnectionDialog.class, "connection.css"));
        Scene scene = new Scene(page);
        // The theme would reach the window only as it opens, after it has been measured.
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        stage.setScene(scene);
        stage.initOwner(owner);
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle("Connect to a Database");
        stage.setOnShown(event -> {
            stage.setX(owner.getX() + (owner.getWidth() - stage.getWidth()) / 2);
            stage.setY(owner.getY() + Math.max(0, owner.getHeight() - stage.getHeight()) / 3);
            // Some window managers first give a new window a size of their own, in which the form would be cut off.
            stage.setMinWidth(page.prefWidth(-1));
            stage.setMinHeight(page.prefHeight(page.prefWidth(-1)));
            fields.focus();
        });
        stage.setOnHidden(event -> attempt.cancel());
        form.onEdit(this::startOver);
        startOver();
    }

    /**
     * Waits until the user has connected or given up. The caller closes the database.
     *
     * @param last what was tried or used before, to start from
     */
    public static Optional<Database> show(Window owner, @Nullable ConnectionSettings last) {
        ConnectionDialog dialog = new ConnectionDialog(owner, last);
        dialog.stage.showAndWait();
        return Optional.ofNullable(dialog.opened);
    }

    private HBox buttons() {
        Button cancel = new Button("Cancel");
        cancel.setCancelButton(true);
        cancel.setOnAction(event -> stage.close());
        Button connect = button("Connect", this::connect);
        connect.setDefaultButton(true);
        return Styles.with(new HBox(button("Test", this::test), Styles.spacer(), cancel, connect), "buttons");
    }

    private Button button(String title, Consumer<ConnectionSettings> action) {
        Button button = new Button(title);
        button.setOnAction(event -> {
            try {
                ConnectionSettings settings = form.settings();
                say(Tone.INFO, "Connecting to " + settings.address().name() + "…");
                action.accept(settings);
            } catch (ConnectionException incomplete) {
                fail(incomplete.getMessage());
            }
        });
        return button;
    }

    private void test(ConnectionSettings settings) {
        attempt.start(
                cancellation -> {
                    try (Database database = Database.open(settings)) {
                        return database.schema().models().size();
                    }
                },
                models -> say(
                        models == 0 ? Tone.WARNING : Tone.SUCCESS,
                        "The connection works. Found " + Plural.of(models, "model")
                                + (settings.models() == null ? " in the tables." : " in the files.")),
                this::fail);
    }

    private void connect(ConnectionSettings settings) {
        attempt.start(cancellation -> Database.open(settings), this::finish, this::fail, CurrentDatabase::release);
    }

    private void finish(Database database) {
        opened = database;
        stage.close();
    }

    /** An answer about what was typed before would mislead. */
    private void startOver() {
        attempt.cancel();
        say(Tone.NEUTRAL, "Nothing runs until you ask, and every run is rolled back.");
    }

    private void fail(String message) {
        say(Tone.DANGER, message);
    }

    private void say(Tone tone, String message) {
        outcome.show(tone, message);
        if (stage.isShowing()) {
            page.applyCss();
            if (page.prefHeight(page.getWidth()) > page.getHeight()) {
                stage.sizeToScene();
            }
        }
    }
}
