package io.joinlens.engine.script.value;

import org.jspecify.annotations.Nullable;

/** Python's {@code None}. Inside a script no value is Java's null. */
public enum None implements PyObject {
    NONE;

    public static Object ifNull(@Nullable Object value) {
        return value == null ? NONE : value;
    }

    @Override
    public String typeName() {
        return "NoneType";
    }

    @Override
    public String repr() {
        return "None";
    }

    @Override
    public boolean isTrue() {
        return false;
    }
}
