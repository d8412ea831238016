package io.joinlens.engine.lesson;

import io.joinlens.engine.python.SourceText;
import io.joinlens.engine.source.SourceException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the lessons of a folder, or the built-in ones. A broken lesson never keeps the others from being read. */
public final class Course {
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final int PADDED_DIGITS = 12;

    private Course() {}

    public static List<LessonFile> builtIn() {
        return resource("course.txt")
                .lines()
                .map(name -> parse(name, resource(name)))
                .toList();
    }

    /** The folder's {@code .md} files by name, with 2 before 10; or, given a file, that one. */
    public static List<LessonFile> read(Path place) throws IOException {
        if (Files.isRegularFile(place)) {
            return List.of(readFile(place));
        }
        try (Stream<Path> entries = Files.list(place)) {
            return entries.filter(Course::isLesson)
                    .sorted(Comparator.comparing(Course::sortKey).thenComparing(Course::name))
                    .map(Course::readFile)
                    .toList();
        }
    }

    static LessonFile parse(String name, String markdown) {
        try {
            return new LessonFile.Sound(name, LessonReader.read(markdown));
        } catch (BrokenLesson broken) {
            return new LessonFile.Broken(name, broken.fault());
        } catch (StackOverflowError tooDeep) {
            return unreadable(name, "The Markdown is nested too deeply.");
        }
    }

    private static LessonFile readFile(Path file) {
        try {
            return Files.size(file) > SourceText.MOST_BYTES
                    ? unreadable(name(file), "A lesson can be 1 MB at most.")
                    : parse(name(file), SourceText.read(file));
        } catch (AccessDeniedException denied) {
            return unreadable(name(file), "Permission to read the file is denied.");
        } catch (IOException | SourceException failure) {
            return unreadable(name(file), String.valueOf(failure.getMessage()));
        }
    }

    private static LessonFile unreadable(String name, String reason) {
        return new LessonFile.Broken(name, new Fault(1, reason));
    }

    /** Hidden files are left out because macOS puts a {@code ._name.md} beside each file on a memory stick. */
    private static boolean isLesson(Path file) {
        String name = name(file).toLowerCase(Locale.ROOT);
        return name.endsWith(".md") && !name.startsWith(".") && !name.equals("readme.md") && Files.isRegularFile(file);
    }

    private static String sortKey(Path file) {
        return NUMBER.matcher(name(file).toLowerCase(Locale.ROOT))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, PADDED_DIGITS - number.group().length())) + number.group());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Course.class.getResourceAsStream(name), name)) {
            return SourceText.read(in);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
