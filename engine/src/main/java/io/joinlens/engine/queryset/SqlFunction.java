package io.joinlens.engine.queryset;

import java.util.Set;

/**
 * A database function.
 *
 * @param name Django's name for it
 * @param template its SQL, in which {@code {0}} is the first argument and {@code {0*}} all of them; for an aggregate,
 *     just the SQL name
 * @param result how the type of its value follows from its arguments
 * @param traits how it departs from the plain case
 */
public record SqlFunction(String name, String template, Result result, Set<Trait> traits) {
    public static final SqlFunction COUNT = of("Count", "COUNT", Result.INTEGER, Trait.ZERO_WHEN_EMPTY);
    public static final SqlFunction COALESCE = of("Coalesce", "COALESCE({0*})", Result.COMMON, Trait.FIRST_NOT_NULL);
    public static final SqlFunction ROW_NUMBER = of("RowNumber", "ROW_NUMBER()", Result.INTEGER, Trait.NEEDS_WINDOW);
    public static final SqlFunction RANDOM = of("Random", "RANDOM()", Result.FLOAT, Trait.NEVER_GROUPED);

    public static SqlFunction of(String name, String template, Result result, Trait... traits) {
        return new SqlFunction(name, template, result, Set.of(traits));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The type of a function's value. */
    public enum Result {
        /** The type that all arguments share. */
        COMMON,
        /** The first argument's. */
        FIRST,
        /** A decimal if an argument is one, a float for integers. */
        FRACTION,
        /** An array of the first argument's. */
        ARRAY,
        INTEGER,
        FLOAT,
        CHAR,
        TEXT,
        BOOLEAN,
        DATE_TIME,
        JSON
    }

    /** A departure from the plain case. */
    public enum Trait {
        /** PostgreSQL has it for decimals only, so float arguments are cast. */
        DECIMAL_ARGUMENTS,
        /** Each argument is cast to text, and NULL counts as no text. */
        TEXT_ARGUMENTS,
        FIRST_NOT_NULL,
        NEEDS_WINDOW,
        NEVER_GROUPED,
        /** An aggregate that gives 0 for no rows, where the others give NULL. */
        ZERO_WHEN_EMPTY,
        /** An aggregate that takes {@code order_by=}. */
        ORDERED
    }
}
