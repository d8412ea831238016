package io.joinlens.app.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A record on disk, as {@code {"format": 1, "data": {…}}}. */
record JsonFile<T>(Path path, int format, Class<T> type, T empty, Consumer<String> warnings) {
    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** A file lock belongs to the whole process, so its threads must take turns by other means. */
    private static final Object TURN = new Object();

    private interface Work<T> {
        T run() throws IOException;
    }

    /** A sound file needs no lock, since it is replaced whole; so a read-only folder can still be read. */
    T read() throws IOException {
        Optional<T> sound = parse();
        return sound.isPresent() ? sound.get() : locked(this::readOrSetAside);
    }

    T update(UnaryOperator<T> change) throws IOException {
        return locked(() -> {
            T changed = change.apply(readOrSetAside());
            ObjectNode root = JSON.createObjectNode().put("format", format);
            root.set("data", JSON.valueToTree(changed));
            AtomicFile.write(path, root.toPrettyString() + "\n");
            return changed;
        });
    }

    /** The lock is on a file of its own, because each write puts a new file in the data's place. */
    private T locked(Work<T> work) throws IOException {
        Files.createDirectories(path.toAbsolutePath().getParent());
        synchronized (TURN) {
            try (FileChannel channel =
                    FileChannel.open(sibling(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                channel.lock();
                return work.run();
            }
        }
    }

    private T readOrSetAside() throws IOException {
        Optional<T> sound = parse();
        if (sound.isEmpty()) {
            Path aside = sibling(".damaged");
            for (int number = 2; Files.exists(aside); number++) {
                aside = sibling(".damaged-" + number);
            }
            Files.move(path, aside);
            warnings.accept(path + " was damaged. It is kept as " + aside.getFileName() + ", and a new one is begun.");
        }
        return sound.orElse(empty);
    }

    /** The content, unless the file is damaged. */
    private Optional<T> parse() throws IOException {
        if (!Files.exists(path)) {
            return Optional.of(empty);
        }
        try {
            JsonNode root = JSON.readTree(Files.readAllBytes(path));
            if (root.path("format").asLong() > format) {
                throw new IOException("A newer JoinLens wrote it, in format " + root.path("format"));
            }
            return root.path("format").asLong() > 0 && root.path("data").isObject()
                    ? Optional.of(JSON.treeToValue(root.path("data"), type))
                    : Optional.empty();
        } catch (JsonProcessingException | CharConversionException damaged) {
            return Optional.empty();
        }
    }

    JsonFile<T> at(Path other) {
        return new JsonFile<>(other, format, type, empty, warnings);
    }

    Path sibling(String suffix) {
        return path.resolveSibling(path.getFileName() + suffix);
    }
}
