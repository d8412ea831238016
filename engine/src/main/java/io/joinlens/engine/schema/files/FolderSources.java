package io.joinlens.engine.schema.files;

import io.joinlens.engine.python.PastedText;
import io.joinlens.engine.python.SourceText;
import io.joinlens.engine.source.SourceException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a project's Python files, and the settings that bear on its models: the apps, their labels and the user model. */
final class FolderSources extends SimpleFileVisitor<Path> {
    private static final Set<String> SKIPPED_FOLDERS =
            Set.of("site-packages", "dist-packages", "node_modules", "migrations", "tests");
    private static final Pattern LABEL = Pattern.compile("(?m)^[ \\t]+label[ \\t]*=[ \\t]*[\"'](\\w+)[\"']");
    private static final Pattern USER_MODEL =
            Pattern.compile("(?m)^AUTH_USER_MODEL[ \\t]*=[ \\t]*[\"'](\\w+\\.\\w+)[\"']");

    private static final Pattern INSTALLED_APPS = Pattern.compile("(?m)^\\w*_APPS\\s*\\+?=\\s*[\\[(]([^\\])]*)");

    private final Path root;
    private final List<Path> found = new ArrayList<>();

    private FolderSources(Path root) {
        this.root = root;
    }

    static Sources at(Path path) {
        if (!Files.isDirectory(path)) {
            ModelFile file = read(path);
            return new Sources(List.of(new Sources.Entry(file.module(), true, () -> file)), Sources.USUAL_USER);
        }
        // The dot makes the walk enter a folder that is given as a symbolic link.
        FolderSources search = new FolderSources(path.resolve("."));
        try {
            Files.walkFileTree(search.root, search);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        List<Path> files = search.found.stream()
                .sorted()
                .map(file -> path.resolve(search.root.relativize(file)))
                .toList();
        if (files.stream().noneMatch(file -> appFolder(file).isPresent())) {
            throw new ModelFileException(path.toString(), "there is no models.py in this folder or below it.");
        }
        String settings = files.stream()
                .filter(file -> path.relativize(file).toString().contains("settings"))
                .map(FolderSources::textOf)
                .collect(Collectors.joining("\n"));
        String userModel = setting(settings, USER_MODEL).orElse(Sources.USUAL_USER);
        return new Sources(
                inOrderOfApps(files, settings).stream()
                        .map(file -> new Sources.Entry(
                                ModelFile.module(parts(file)), appFolder(file).isPresent(), () -> read(file)))
                        .toList(),
                userModel);
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        String name = String.valueOf(folder.getFileName());
        boolean skipped =
                name.startsWith(".") || SKIPPED_FOLDERS.contains(name) || Files.exists(folder.resolve("pyvenv.cfg"));
        return skipped && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (file.toString().endsWith(".py")) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    /** A project's folder often holds one that belongs to another user, such as a database's data. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        return file.equals(root) ? super.visitFileFailed(file, failure) : FileVisitResult.CONTINUE;
    }

    /** The app's folder, if this is its {@code models.py} or is in its {@code models} package. */
    private static Optional<Path> appFolder(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        for (Path at = folder; at != null && Files.exists(at.resolve("__init__.py")); at = at.getParent()) {
            if (at.endsWith("models")) {
                return Optional.ofNullable(at.getParent());
            }
        }
        return Optional.ofNullable(file.endsWith("models.py") ? folder : null);
    }

    private static List<String> parts(Path file) {
        List<String> parts = new ArrayList<>();
        file.toAbsolutePath()
                .normalize()
                .forEach(part -> parts.add(part.toString().replaceFirst("\\.py$", "")));
        return parts;
    }

    /** Imports that go round in a circle work only in the order in which Django loads the apps. */
    private static List<Path> inOrderOfApps(List<Path> files, String settings) {
        List<String> names = INSTALLED_APPS
                .matcher(settings)
                .results()
                .flatMap(list -> Arrays.stream(list.group(1).split("\\W+", -1)))
                .toList();
        Map<Path, Integer> places = new HashMap<>();
        files.forEach(file -> appFolder(file)
                .map(app -> names.indexOf(String.valueOf(app.getFileName())))
                .filter(place -> place >= 0)
                .ifPresent(place -> places.put(file, place)));
        return files.stream()
                .sorted(Comparator.comparingInt(file -> places.getOrDefault(file, names.size())))
                .toList();
    }

    private static Optional<String> setting(String text, Pattern assignment) {
        return assignment.matcher(text).results().map(match -> match.group(1)).findFirst();
    }

    /** A file that is not there, or is not text, sets nothing. */
    private static String textOf(Path file) {
        try {
            return SourceText.read(file);
        } catch (IOException | SourceException absent) {
            return "";
        }
    }

    private static ModelFile read(Path file) {
        Path app =
                appFolder(file).orElse(file.toAbsolutePath().resolveSibling(".").normalize());
        String label = setting(textOf(app.resolve("apps.py")), LABEL).orElse(String.valueOf(app.getFileName()));
        try {
            return new ModelFile(file.toString(), parts(file), label, PastedText.clean(SourceText.read(file)));
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (SourceException e) {
            throw new ModelFileException(file.toString(), e.getMessage());
        }
    }

    private static ModelFileException unreadable(Path path, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission to read it was denied"
                        : "it cannot be read: " + cause.getMessage();
        return new ModelFileException(path.toString(), reason + ".");
    }
}
