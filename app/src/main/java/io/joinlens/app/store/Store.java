package io.joinlens.app.store;

import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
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
    private volatile Consumer<String> warnings = warning -> {};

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
        JsonFile<T> file = new JsonFile<>(folder.resolve(name + ".json"), format, type, empty, this::warn);
        return new StoredFile<>(file, disk, this::warn);
    }

    public Path folder() {
        return folder;
    }

    /** Who hears, on the store's thread, of a file that was set aside or could not be used. */
    public void onWarning(Consumer<String> listener) {
        warnings = listener;
    }

    /** Waits for the writes that were asked for, but not for ever: another copy may hang with the lock. */
    @Override
    public void close() {
        disk.shutdown();
        try {
            if (!disk.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS)) {
                disk.shutdownNow();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void warn(String warning) {
        warnings.accept(warning);
    }
}
