package io.joinlens.engine.lesson;

/** One piece of a lesson. */
public sealed interface Part permits Paragraph, Example, Prediction, Exercise {}
