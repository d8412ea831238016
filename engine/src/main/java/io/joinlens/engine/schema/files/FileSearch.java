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
import java.util.List;
import java.util.Set;

/** Finds and reads each {@code models.py}, and each file of a {@code models} package, under a folder. */
final class FileSearch extends SimpleFileVisitor<Path> {
    private static final Set<String> FOREIGN_FOLDERS = Set.of("site-packages", "dist-packages", "node_modules");

    private final Path root;
    private final List<Path> found = new ArrayList<>();

    private FileSearch(Path root) {
        this.root = root;
    }

    static List<ModelFile> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(read(path));
        }
        // The dot makes the walk enter a folder that is given as a symbolic link.
        FileSearch search = new FileSearch(path.resolve("."));
        try {
            Files.walkFileTree(search.root, search);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        if (search.found.isEmpty()) {
            throw new ModelFileException(path + ": there is no models.py in this folder or below it.");
        }
        return search.found.stream()
                .sorted()
                .map(file -> read(path.resolve(search.root.relativize(file))))
                .toList();
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        String name = String.valueOf(folder.getFileName());
        boolean foreign =
                name.startsWith(".") || FOREIGN_FOLDERS.contains(name) || Files.exists(folder.resolve("pyvenv.cfg"));
        return foreign && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (file.endsWith("models.py") || (file.toString().endsWith(".py") && isInModelsPackage(file))) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    /** A project's folder often holds one that belongs to another user, such as a database's data. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        return file.equals(root) ? super.visitFileFailed(file, failure) : FileVisitResult.CONTINUE;
    }

    private static boolean isInModelsPackage(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        return folder != null && folder.endsWith("models") && Files.exists(folder.resolve("__init__.py"));
    }

    private static ModelFile read(Path file) {
        List<String> module = new ArrayList<>();
        file.toAbsolutePath()
                .normalize()
                .forEach(part -> module.add(part.toString().replaceFirst("\\.py$", "")));
        int appFolder = module.size() - (isInModelsPackage(file) ? 3 : 2);
        try {
            return new ModelFile(
                    file.toString(),
                    module,
                    module.get(Math.max(0, appFolder)),
                    PastedText.clean(SourceText.read(file)));
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (SourceException e) {
            throw new ModelFileException(file + ": " + e.getMessage(), e);
        }
    }

    private static ModelFileException unreadable(Path path, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission to read it was denied"
                        : "it cannot be read: " + cause.getMessage();
        return new ModelFileException(path + ": " + reason + ".", cause);
    }
}
