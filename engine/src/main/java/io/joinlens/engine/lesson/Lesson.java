package io.joinlens.engine.lesson;

import java.util.List;

/**
 * A lesson, whose parts hold exactly one exercise.
 *
 * @param parts what the learner reads and does, in order
 */
public record Lesson(String title, List<Part> parts, Exercise exercise) {
    public Lesson {
        parts = List.copyOf(parts);
    }

    public List<Prediction> predictions() {
        return parts.stream()
                .filter(Prediction.class::isInstance)
                .map(Prediction.class::cast)
                .toList();
    }
}
