package io.joinlens.engine.api;

/** What {@code filter()}, {@code annotate()} and their like take: an expression, or a value with a name. */
public sealed interface Argument permits Expression, Keyword {}
