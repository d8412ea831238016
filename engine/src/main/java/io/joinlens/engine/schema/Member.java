package io.joinlens.engine.schema;

/** Something of a model that a step of a path such as {@code entry__headline} can name. */
public sealed interface Member permits Field, Relation {
    /** The name in paths. */
    String name();

    /** The model that has this member. */
    Model model();
}
