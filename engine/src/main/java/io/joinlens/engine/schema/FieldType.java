package io.joinlens.engine.schema;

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

    public static FieldType arrayOf(FieldType element) {
        return new FieldType(FieldKind.ARRAY, null, null, element);
    }
}
