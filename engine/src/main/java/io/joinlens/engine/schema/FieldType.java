package io.joinlens.engine.schema;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The type of a column or an expression.
 *
 * @param kind the field class
 * @param length a text's greatest length or a decimal's digits, if limited
 * @param scale a decimal's places, if fixed
 * @param element what an array holds
 */
public record FieldType(
        FieldKind kind,
        @Nullable Integer length,
        @Nullable Integer scale,
        @Nullable FieldType element) {

    public static FieldType of(FieldKind kind) {
        return new FieldType(kind, null, null, null);
    }

    /** The type of what a name in a path takes from an array: {@code len}, an index, or a slice such as {@code 0_2}. */
    public Optional<FieldType> part(String name) {
        if (kind != FieldKind.ARRAY || !name.matches("len|\\d{1,9}(_\\d{1,9})?")) {
            return Optional.empty();
        }
        return Optional.ofNullable(name.equals("len") ? of(FieldKind.INTEGER) : name.contains("_") ? this : element);
    }

    public static FieldType arrayOf(FieldType element) {
        return new FieldType(FieldKind.ARRAY, null, null, element);
    }
}
