package io.joinlens.engine.schema;

import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code Meta.ordering}.
 *
 * @param path the field, or {@code ?} for a random order
 * @param descending its direction
 * @param expression whether it was written with {@code F()} or a function, and not as a string
 * @param function the SQL function of one text that is applied to it, such as {@code Lower}
 * @param nullsFirst null where the database decides
 */
public record OrderKey(
        String path,
        boolean descending,
        boolean expression,
        @Nullable String function,
        @Nullable Boolean nullsFirst) {
    /** Reads {@code "name"} or {@code "-name"}. */
    public static OrderKey of(String signed) {
        boolean descending = signed.startsWith("-");
        return new OrderKey(descending ? signed.substring(1) : signed, descending, false, null, null);
    }

    @Override
    public String toString() {
        return (descending ? "-" : "") + (function == null ? path : function + "(" + path + ")");
    }
}
