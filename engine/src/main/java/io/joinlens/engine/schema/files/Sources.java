package io.joinlens.engine.schema.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The Python files of a project, none of which is read until it is needed.
 *
 * @param files all that an import could name
 * @param userModel the label in {@code AUTH_USER_MODEL}
 */
record Sources(List<Entry> files, String userModel) {
    static final String USUAL_USER = "auth.User";

    /** The parts of a file's name as a module, whether it is where Django looks for models, and how to read it. */
    record Entry(List<String> module, boolean holdsModels, Supplier<ModelFile> reader) {}

    /** The apps that come with Django and that projects extend or point at, described by files of our own. */
    static List<Entry> contrib() {
        return List.of(
                bundled("contenttypes", "models"),
                bundled("auth", "base_user"),
                bundled("auth", "models"),
                bundled("sites", "models"));
    }

    private static Entry bundled(String app, String file) {
        List<String> module = List.of("django", "contrib", app, file);
        return new Entry(module, false, () -> {
            String resource = "contrib/" + app + "/" + file + ".py";
            try (InputStream in = Objects.requireNonNull(Sources.class.getResourceAsStream(resource), resource)) {
                return new ModelFile(
                        String.join(".", module), module, app, new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
