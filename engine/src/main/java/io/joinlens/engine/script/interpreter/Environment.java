package io.joinlens.engine.script.interpreter;

import io.joinlens.engine.script.value.ExceptionClass;
import io.joinlens.engine.script.value.PyModule;
import java.util.Collection;
import java.util.Optional;

/** What a script finds without defining it. */
public interface Environment {
    Optional<Object> predefined(String name);

    /** The names to suggest for a misspelt one. */
    Collection<String> predefinedNames();

    /** The module with this dotted name. */
    Optional<PyModule> module(String name);

    /** The class of an error that has only a name. An error with no class, such as a limit, cannot be caught. */
    Optional<ExceptionClass> exceptionClass(String name);
}
