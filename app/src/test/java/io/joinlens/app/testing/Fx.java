package io.joinlens.app.testing;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Runs a test's steps and checks on the JavaFX thread, which it starts if need be. */
public final class Fx {
    /** Only a failing test waits this long. */
    private static final int PATIENCE_SECONDS = 40;

    private static boolean started;

    private Fx() {}

    public static void run(Runnable step) {
        get(() -> {
            step.run();
            return true;
        });
    }

    public static <T> T get(Callable<T> step) {
        FutureTask<T> task = new FutureTask<>(step);
        try {
            start();
            Platform.runLater(task);
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failed) {
            throw new AssertionError(failed.getCause().toString(), failed.getCause());
        } catch (InterruptedException | TimeoutException stuck) {
            throw new IllegalStateException(stuck);
        }
    }

    /** Repeats assertions until they hold, for what background work has yet to deliver. */
    public static void eventually(Runnable assertions) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            try {
                run(assertions);
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() > deadline) {
                    throw notYet;
                }
                WaitForAsyncUtils.sleep(25, TimeUnit.MILLISECONDS);
            }
        }
    }

    private static synchronized void start() throws TimeoutException {
        if (!started) {
            FxToolkit.registerPrimaryStage();
            started = true;
        }
    }
}
