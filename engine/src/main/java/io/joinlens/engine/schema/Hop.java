package io.joinlens.engine.schema;

/**
 * One join: a foreign key, followed in its own direction or against it.
 *
 * @param key the foreign key
 * @param forward whether the hop starts at the table that holds the key
 */
public record Hop(Field key, boolean forward) {
    /** The joined column of the table that the hop starts at. */
    public Field from() {
        return forward ? key : key.target().orElseThrow();
    }

    /** The joined column of the table that the hop arrives at. */
    public Field to() {
        return forward ? key.target().orElseThrow() : key;
    }

    /** Whether a row can have several partners. */
    public boolean isToMany() {
        return !forward && !key.isUnique();
    }

    /** Whether a row can have no partner. */
    public boolean isOptional() {
        return !forward || key.isNullable();
    }

    public Hop reversed() {
        return new Hop(key, !forward);
    }
}
