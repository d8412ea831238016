package io.joinlens.engine.script.value;

import java.util.function.Function;

/** A value that can follow {@code with}. */
public interface ContextManager extends PyObject {
    /** Runs the body of the {@code with}, handing it the value for {@code as}. */
    <T> T around(Function<Object, T> body);
}
