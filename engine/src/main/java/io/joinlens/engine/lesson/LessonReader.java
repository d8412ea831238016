package io.joinlens.engine.lesson;

import io.joinlens.engine.lesson.Fence.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** Reads a lesson from its Markdown. It runs nothing. */
final class LessonReader {
    private static final String FORMAT = "1";
    private static final Pattern MARK = Pattern.compile("(?i)\\s*<!--\\h*joinlens lesson\\h+(\\d+)\\h*-->");

    private final List<Part> parts = new ArrayList<>();
    private final List<Fence> ofExercise = new ArrayList<>();
    private int exerciseAt;

    private LessonReader() {}

    /** Throws {@link BrokenLesson} at the first thing that does not follow the format. */
    static Lesson read(String markdown) {
        Matcher mark = MARK.matcher(markdown);
        if (!mark.lookingAt()) {
            throw new BrokenLesson(1, "A lesson starts with the line <!-- joinlens lesson " + FORMAT + " -->.");
        } else if (!mark.group(1).equals(FORMAT)) {
            throw new BrokenLesson(
                    1,
                    "This lesson is in format " + mark.group(1) + ", and this JoinLens reads format " + FORMAT + ".");
        }
        LessonReader reader = new LessonReader();
        Prose.blocks(markdown).forEach(reader::add);
        return reader.lesson(Math.toIntExact(markdown.stripTrailing().lines().count()));
    }

    private void add(Node block) {
        Optional<Fence> fence = block instanceof FencedCodeBlock fenced ? Fence.of(fenced) : Optional.empty();
        if (fence.isPresent()) {
            add(fence.get());
        } else {
            parts.addAll(Prose.of(List.of(block)));
        }
    }

    private void add(Fence fence) {
        if (fence.role() != Role.EXERCISE && fence.snippet().code().isBlank()) {
            throw fence.broken("This block is empty.");
        }
        switch (fence.role()) {
            case EXAMPLE -> parts.add(example(fence, ResultPane.ROWS, "show", "raises"));
            case PREDICT -> parts.add(prediction(fence));
            case EXERCISE -> {
                if (!ofExercise.isEmpty()) {
                    throw fence.broken("A lesson has one exercise. Put this one in a lesson of its own.");
                }
                exerciseAt = parts.size();
                ofExercise.add(fence);
            }
            case SOLUTION, WRONG, HINT -> {
                if (ofExercise.isEmpty()) {
                    throw fence.broken("This block belongs after the exercise.");
                }
                fence.allow(List.of());
                ofExercise.add(fence);
            }
        }
    }

    private static Example example(Fence fence, ResultPane usual, String... options) {
        allowFiguresAnd(fence, options);
        return new Example(fence.snippet(), fence.figures(), fence.options().get("raises"), pane(fence, usual));
    }

    private Prediction prediction(Fence fence) {
        if (!ofExercise.isEmpty()) {
            throw fence.broken("A prediction belongs before the exercise.");
        }
        allowFiguresAnd(fence, "ask", "show");
        Figure asked = fence.choice("ask", Figure.values())
                .orElseThrow(() -> fence.broken("Say what to predict, with ask=rows or ask=queries."));
        return new Prediction(
                example(fence, asked == Figure.ROWS ? ResultPane.ROWS : ResultPane.QUERIES, "ask", "show"), asked);
    }

    private Lesson lesson(int lastLine) {
        if (parts.isEmpty() || !(parts.get(0) instanceof Paragraph title) || title.kind() != Paragraph.Kind.HEADING) {
            throw new BrokenLesson(2, "A lesson needs a title, such as '# Joins', after its first line.");
        } else if (ofExercise.isEmpty()) {
            throw new BrokenLesson(lastLine, "A lesson needs a ```python exercise block.");
        }
        Exercise exercise = exercise(ofExercise.get(0));
        parts.add(exerciseAt, exercise);
        return new Lesson(title.text(), parts.subList(1, parts.size()), exercise);
    }

    private Exercise exercise(Fence fence) {
        allowFiguresAnd(fence, "ordered", "show");
        List<Snippet> solutions = snippets(Role.SOLUTION);
        if (!fence.figures().containsKey(Figure.QUERIES)) {
            throw fence.broken("An exercise needs a query budget, such as queries=1.");
        } else if (!fence.options().getOrDefault("ordered", "").isEmpty()) {
            throw fence.broken("'ordered' takes no value. Leave it out if the order does not matter.");
        } else if (solutions.isEmpty()) {
            throw fence.broken("This exercise needs a ```python solution block after it.");
        } else if (solutions.size() > 1) {
            throw new BrokenLesson(solutions.get(1).line(), "The exercise has a solution already.");
        }
        return new Exercise(
                fence.snippet(),
                solutions.get(0),
                snippets(Role.WRONG),
                snippets(Role.HINT).stream().map(LessonReader::hint).toList(),
                fence.figures(),
                fence.options().containsKey("ordered"),
                pane(fence, ResultPane.ROWS));
    }

    /** Blank lines in front give a fault inside the hint its line in the file. */
    private static List<Paragraph> hint(Snippet snippet) {
        return Prose.of(Prose.blocks("\n".repeat(snippet.line()) + snippet.code()));
    }

    private List<Snippet> snippets(Role role) {
        return ofExercise.stream()
                .filter(fence -> fence.role() == role)
                .map(Fence::snippet)
                .toList();
    }

    private static ResultPane pane(Fence fence, ResultPane usual) {
        return fence.choice("show", ResultPane.values()).orElse(usual);
    }

    private static void allowFiguresAnd(Fence fence, String... options) {
        fence.allow(Stream.concat(Stream.of(Figure.values()).map(Figure::word), Stream.of(options))
                .toList());
    }
}
