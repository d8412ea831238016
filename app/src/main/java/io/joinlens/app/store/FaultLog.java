package io.joinlens.app.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;

/** The file of unexpected errors. When it is full it becomes the one before it, and a new one is begun. */
record FaultLog(Path file) {
    static final int MOST_BYTES = 500_000;

    void add(String details) throws IOException {
        String entry = Instant.now() + " " + details + "\n";
        Files.createDirectories(file.toAbsolutePath().getParent());
        if (Files.exists(file) && Files.size(file) + entry.length() > MOST_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(file, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
