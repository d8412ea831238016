package io.joinlens.engine.lesson;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Code for the learner to run.
 *
 * @param claims what the lesson says of it, which checking the lesson verifies
 * @param raises the exception that it is meant to end with
 * @param pane where the learner should look
 */
public record Example(
        Snippet snippet, Map<Figure, Long> claims, @Nullable String raises, ResultPane pane) implements Part {}
