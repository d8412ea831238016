package io.joinlens.app.document;

import io.joinlens.engine.db.Cancellation;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * One kind of background work, such as counting rows, of which only the latest request matters. Starting it again
 * cancels the request before, whose answer is dropped even if it is already on its way.
 */
public final class Job {
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "joinlens-job");
        thread.setDaemon(true);
        return thread;
    });

    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable Attempt current;

    private record Attempt(Cancellation cancellation, Consumer<String> onFailure) {}

    /** Does the work off the JavaFX thread, then passes its answer, or a message for the user, on that thread. */
    public <T> void start(Function<Cancellation, T> work, Consumer<T> onAnswer, Consumer<String> onFailure) {
        start(work, onAnswer, onFailure, dropped -> {});
    }

    /** For an answer that must be closed if nobody wants it any more. */
    public <T> void start(
            Function<Cancellation, T> work, Consumer<T> onAnswer, Consumer<String> onFailure, Consumer<T> onDropped) {
        if (current != null) {
            current.cancellation().cancel();
        }
        Attempt attempt = new Attempt(new Cancellation(), onFailure);
        current = attempt;
        running.set(true);
        THREADS.execute(() -> {
            try {
                T answer = work.apply(attempt.cancellation());
                Platform.runLater(() -> finish(attempt, () -> onAnswer.accept(answer), () -> onDropped.accept(answer)));
            } catch (RuntimeException | VirtualMachineError failure) {
                if (Failures.isFault(failure) && !attempt.cancellation().isCancelled()) {
                    Faults.report(failure);
                }
                Platform.runLater(() -> finish(attempt, () -> onFailure.accept(Failures.describe(failure)), () -> {}));
            }
        });
    }

    /** Stops the work, with no answer and no message. */
    public void cancel() {
        if (current != null) {
            current.cancellation().cancel();
            current = null;
            running.set(false);
        }
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** Stops the work at the user's wish, and says so where its answer would have gone. */
    public void abort() {
        Attempt stopped = current;
        cancel();
        if (stopped != null) {
            stopped.onFailure().accept("Cancelled.");
        }
    }

    public static void inBackground(Runnable work) {
        THREADS.execute(work);
    }

    private void finish(Attempt attempt, Runnable deliver, Runnable drop) {
        if (!attempt.equals(current)) {
            drop.run();
            return;
        }
        current = null;
        try {
            deliver.run();
        } finally {
            running.set(current != null);
        }
    }
}
