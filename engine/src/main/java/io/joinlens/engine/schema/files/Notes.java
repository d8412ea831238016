package io.joinlens.engine.schema.files;

import io.joinlens.engine.schema.Note;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects what was skipped while the files were read. */
final class Notes {
    private final Set<Note> notes = new LinkedHashSet<>();

    void add(ModelFileException problem) {
        notes.add(problem.note());
    }

    /** Reads something, or notes why it cannot be read and what follows from that. */
    <T> Optional<T> attempt(Supplier<T> reading, String consequence) {
        try {
            return Optional.of(reading.get());
        } catch (ModelFileException problem) {
            Note note = problem.note();
            notes.add(new Note(note.file(), note.line(), note.message() + " " + consequence));
            return Optional.empty();
        }
    }

    List<Note> all() {
        return notes.stream()
                .sorted(Comparator.comparing(Note::file).thenComparingInt(Note::line))
                .toList();
    }
}
