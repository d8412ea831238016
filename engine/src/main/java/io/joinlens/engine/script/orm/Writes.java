package io.joinlens.engine.script.orm;

import io.joinlens.engine.script.value.Builtin;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.source.SourceException;
import java.util.Optional;
import java.util.Set;

/** The methods that change data. They exist so that a script that calls one is told so, and not that it is misspelt. */
final class Writes {
    static final Set<String> OF_QUERYSETS =
            Set.of("bulk_create", "bulk_update", "create", "delete", "get_or_create", "update", "update_or_create");
    static final Set<String> OF_RELATED_MANAGERS = Set.of("add", "clear", "remove", "set");
    static final Set<String> OF_OBJECTS = Set.of("delete", "save");

    private Writes() {}

    static Optional<Object> find(Set<String> methods, String name) {
        return Optional.of(name)
                .filter(methods::contains)
                .map(method -> new Builtin(method, call -> {
                    throw refusal(method + "()").orAt(call.span());
                }));
    }

    static SourceException refusal(String what) {
        return Errors.unsupported(what + ": scripts can only read");
    }
}
