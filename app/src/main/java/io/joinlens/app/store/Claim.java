package io.joinlens.app.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** The sole right to a stored file. The system ends it with the process, however that ends. */
record Claim<T>(JsonFile<T> file, FileChannel lock) implements Closeable {
    /** The claim, unless a running copy has it. */
    static <T> Optional<Claim<T>> on(JsonFile<T> file) throws IOException {
        Path owner = file.sibling(".owner");
        FileChannel channel = FileChannel.open(owner, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean won = false;
        try {
            won = channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            // That is another window's, like any other copy's.
        } finally {
            if (!won) {
                channel.close();
            }
        }
        return won ? Optional.of(new Claim<>(file, channel)) : Optional.empty();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
