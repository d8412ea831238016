package io.joinlens.app.testing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stored files as releases wrote them. They are never edited: every later release must still read them. */
public final class StoredFixtures {
    private StoredFixtures() {}

    public static void copyFormat1(String name, Path folder) throws IOException {
        try (InputStream fixture =
                StoredFixtures.class.getResourceAsStream("/io/joinlens/app/stored/format-1/" + name)) {
            Files.copy(fixture, folder.resolve(name));
        }
    }
}
