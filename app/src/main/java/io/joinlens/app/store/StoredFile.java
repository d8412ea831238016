package io.joinlens.app.store;

import io.joinlens.app.document.Failures;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * One file of the store. Its methods answer on the store's thread. If the file cannot be used, the
 * store warns instead, and there is no answer.
 */
public final class StoredFile<T> {
    private final JsonFile<T> file;
    private final Executor disk;
    private final Consumer<String> warnings;
    private String lastWarning = "";

    StoredFile(JsonFile<T> file, Executor disk, Consumer<String> warnings) {
        this.file = file;
        this.disk = disk;
        this.warnings = warnings;
    }

    public void read(Consumer<T> then) {
        submit(file::read, then);
    }

    /** Reads on the calling thread, for what is needed before there is a window. A file that cannot be used is empty. */
    public T readNow() {
        return attempt(file::read).orElse(file.empty());
    }

    /**
     * Applies a change to what the file holds at that moment, which another running copy may have written. So describe
     * the change ("add this"), and do not return a value remembered from earlier.
     */
    public void update(UnaryOperator<T> change, Consumer<T> whenWritten) {
        submit(() -> file.update(change), whenWritten);
    }

    private void submit(Callable<T> work, Consumer<T> then) {
        disk.execute(() -> attempt(work).ifPresent(then));
    }

    private Optional<T> attempt(Callable<T> work) {
        try {
            T content = work.call();
            lastWarning = "";
            return Optional.of(content);
        } catch (Exception failure) {
            String warning =
                    file.path() + " is left as it is, and changes to it are not kept. " + Failures.describe(failure);
            if (!warning.equals(lastWarning)) {
                lastWarning = warning;
                warnings.accept(warning);
            }
            return Optional.empty();
        }
    }
}
