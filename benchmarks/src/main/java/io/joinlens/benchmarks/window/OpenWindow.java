package io.joinlens.benchmarks.window;

import io.joinlens.app.Main;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TabPane;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;

/** The app's window in this process, for a thread that is not JavaFX's to use. */
final class OpenWindow {
    private static final long PATIENCE_MILLIS = 120_000;
    private static final long LOOK_MILLIS = 20;

    private final Scene scene;

    /** Starts the app as its launcher does. */
    OpenWindow(String... arguments) throws InterruptedException {
        Thread app = new Thread(() -> Main.main(arguments));
        app.start();
        // The app's thread waits once JavaFX is running.
        Thread.sleep(3000);
        await(() -> !Window.getWindows().isEmpty());
        scene = ask(() -> Window.getWindows().get(0).getScene());
    }

    /** Runs a benchmark and ends the process, which the window would keep alive. */
    static void exitAfter(Work work) {
        try {
            work.run();
            System.exit(0);
        } catch (InterruptedException | IOException | RuntimeException failure) {
            failure.printStackTrace(System.err);
            System.exit(1);
        }
    }

    interface Work {
        void run() throws InterruptedException, IOException;
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    static void tell(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    static void await(Supplier<Boolean> condition) throws InterruptedException {
        for (long waited = 0; !ask(condition); waited += LOOK_MILLIS) {
            if (waited > PATIENCE_MILLIS) {
                throw new IllegalStateException("The window did not come to the state that the benchmark waits for.");
            }
            Thread.sleep(LOOK_MILLIS);
        }
    }

    Scene scene() {
        return scene;
    }

    Stream<Node> all(String selector) {
        return scene.getRoot().lookupAll(selector).stream();
    }

    Node find(String selector) {
        return all(selector).findFirst().orElseThrow(() -> new IllegalStateException("The window has no " + selector));
    }

    CodeArea code() {
        return (CodeArea) find("#code");
    }

    /** Whether something in the background is running, for which the toolbar offers Cancel. */
    boolean isBusy() {
        return !find("#cancel").isDisabled();
    }

    void turnTo(String title) {
        TabPane results = (TabPane) find("#results");
        results.getSelectionModel()
                .select(results.getTabs().stream()
                        .filter(tab -> tab.getText().equals(title))
                        .findFirst()
                        .orElseThrow());
    }
}
