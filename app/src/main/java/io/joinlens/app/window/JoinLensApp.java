package io.joinlens.app.window;

import io.joinlens.app.document.Faults;
import io.joinlens.app.store.Store;
import io.joinlens.engine.db.ConnectionSettings;
import io.joinlens.engine.db.Database;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and opens the window. */
public final class JoinLensApp {
    private JoinLensApp() {}

    /**
     * Opens the window with these scripts, and returns when the user has closed it.
     *
     * @param database opens the database, in the background; if it fails, the window says why
     * @param settings those of that database, unless it is the sample; the connection dialog starts from them
     * @throws UnsupportedOperationException if there is no display
     */
    public static void open(List<Path> files, Supplier<Database> database, @Nullable ConnectionSettings settings) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Store store = Store.ofUser();
        LastStart last = new LastStart(store);
        Platform.startup(() -> {
            try {
                Stage stage = new Stage();
                stage.setOnHidden(event -> closed.complete(true));
                MainWindow window = new MainWindow(stage, new WindowDialogs(stage, last.store(), settings), last);
                Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> Faults.report(fault));
                window.show(files, database);
            } catch (RuntimeException fault) {
                closed.completeExceptionally(fault);
            }
        });
        try (store) {
            closed.join();
        } finally {
            Platform.exit();
        }
    }
}
