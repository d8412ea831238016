package io.joinlens.app.lessons;

import io.joinlens.engine.lesson.Prediction;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the learner has done in one lesson.
 *
 * @param guesses by what was asked of which code, so that a prediction that the teacher edits is asked again
 * @param answer the exercise's text, once it has been edited
 */
record Work(
        Map<String, Guess> guesses,
        boolean solved,
        @Nullable String answer) {
    static final Work NONE = new Work(Map.of(), false, null);

    /** A prediction that was run, with or without a guess. */
    record Guess(@Nullable Long said, long actual) {}

    Work {
        guesses = Map.copyOf(guesses);
    }

    Optional<Guess> guessAt(Prediction prediction) {
        return Optional.ofNullable(guesses.get(keyOf(prediction)));
    }

    Work with(Prediction prediction, Guess guess) {
        Map<String, Guess> more = new HashMap<>(guesses);
        more.put(keyOf(prediction), guess);
        return new Work(more, solved, answer);
    }

    Work withAnswer(@Nullable String text) {
        return new Work(guesses, solved, text);
    }

    Work asSolved() {
        return new Work(guesses, true, answer);
    }

    private static String keyOf(Prediction prediction) {
        return prediction.asked().word() + "-"
                + Integer.toHexString(prediction.example().snippet().code().hashCode());
    }
}
