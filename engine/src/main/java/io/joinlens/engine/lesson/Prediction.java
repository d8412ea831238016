package io.joinlens.engine.lesson;

/** An example whose figure the learner guesses first. The rest of the lesson waits for it, and so may explain it. */
public record Prediction(Example example, Figure asked) implements Part {}
