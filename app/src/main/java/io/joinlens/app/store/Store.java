package io.joinlens.app.store;

import io.joinlens.app.document.Failures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;

/** A folder of stored files, with the one thread that reads and writes them in the order asked. */
public final class Store implements AutoCloseable {
    private static final int CLOSING_SECONDS = 5;

    private final Path folder;
    private final ExecutorService disk = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "joinlens-store");
        thread.setDaemon(true);
        return thread;
    });
    private final List<Claim<?>> claims = new ArrayList<>();
    private final List<String> unheard = new ArrayList<>();
    private Consumer<String> warnings = unheard::add;

    /** The folder is made by the first write. */
    public Store(Path folder) {
        this.folder = folder;
    }

    /** The store in {@code JOINLENS_HOME}, or else in the platform's usual folder. */
    public static Store ofUser() {
        return new Store(StoreFolder.of(
                System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv()));
    }

    /**
     * The file {@code name.json}.
     *
     * @param format the version that this release reads and writes
     * @param type a record; a constructor that throws marks the file as damaged
     * @param empty the content while there is no file
     */
    public <T> StoredFile<T> file(String name, int format, Class<T> type, T empty) {
        return new StoredFile<>(json(name, format, type, empty), disk, this::warn);
    }

    /**
     * A file that is this running copy's alone until the store closes, unless the folder cannot be written. It starts
     * with what copies that have ended left under that name. The files are read on the calling thread.
     */
    public <T> Optional<StoredFile<T>> ownFile(
            String name, int format, Class<T> type, T empty, BinaryOperator<T> merge) {
        try {
            Claim<T> claim = new OwnFile<>(json(name, format, type, empty), merge, this::warn).claim();
            claims.add(claim);
            return Optional.of(new StoredFile<>(claim.file(), disk, this::warn));
        } catch (IOException failure) {
            warn("The " + name + " cannot be kept in " + folder + ". " + Failures.describe(failure));
            return Optional.empty();
        }
    }

    public Path faultLog() {
        return folder.resolve("errors.log");
    }

    /** Adds an unexpected error to the log file. */
    public void logFault(String details) {
        disk.execute(() -> {
            try {
                new FaultLog(faultLog()).add(details);
            } catch (IOException unwritable) {
                // The window offers the same details, and a warning would take their place.
            }
        });
    }

    private <T> JsonFile<T> json(String name, int format, Class<T> type, T empty) {
        return new JsonFile<>(folder.resolve(name + ".json"), format, type, empty, this::warn);
    }

    public Path folder() {
        return folder;
    }

    /** Who hears, on any thread, of a file that was set aside or could not be used, before now too. */
    public synchronized void onWarning(Consumer<String> listener) {
        warnings = listener;
        unheard.forEach(listener);
        unheard.clear();
    }

    /** Waits for the writes that were asked for, but not for ever: another copy may hang with the lock. */
    @Override
    public void close() {
        disk.shutdown();
        try {
            if (!disk.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS)) {
                disk.shutdownNow();
            }
            for (Claim<?> claim : claims) {
                claim.close();
            }
        } catch (IOException unreleased) {
            // The end of the process releases it.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void warn(String warning) {
        warnings.accept(warning);
    }
}
