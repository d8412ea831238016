package io.joinlens.engine.script.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** A table of the methods and properties of one type. Scripts reach nothing of a Java object but these rows. */
public final class Members<T> {
    private final Class<T> type;
    private final Predicate<Object> test;
    private final Map<String, Function<T, Object>> rows = new LinkedHashMap<>();

    public Members(Class<T> type) {
        this(type, value -> true);
    }

    /** A table for those values of the class that pass a test. */
    public Members(Class<T> type, Predicate<Object> test) {
        this.type = type;
        this.test = test;
    }

    public Members<T> property(String name, Function<T, Object> getter) {
        rows.put(name, getter);
        return this;
    }

    public Members<T> method(String signature, BiFunction<T, Args, Object> body) {
        Signature parsed = Signature.parse(signature);
        return property(parsed.name(), self -> new Builtin(parsed.name(), call -> body.apply(self, parsed.bind(call))));
    }

    /** Adds a method that returns None. */
    public Members<T> action(String signature, BiConsumer<T, Args> body) {
        return method(signature, (self, args) -> {
            body.accept(self, args);
            return None.NONE;
        });
    }

    public boolean covers(Object value) {
        return type.isInstance(value) && test.test(value);
    }

    public Optional<Object> find(Object self, String name) {
        Function<T, Object> row = covers(self) ? rows.get(name) : null;
        return row == null ? Optional.empty() : Optional.of(row.apply(type.cast(self)));
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(rows.keySet());
    }
}
