package io.joinlens.engine.script.value;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A built-in class such as {@code int} or {@code date}: a constructor, a test of values, and class attributes. */
public final class PyType implements PyClass {
    private final Builtin constructor;
    private final Predicate<Object> test;
    private final PyModule statics;

    public PyType(Builtin constructor, Predicate<Object> test) {
        this.constructor = constructor;
        this.test = test;
        statics = new PyModule(constructor.name()).with("__name__", constructor.name());
    }

    /** A class whose instances are those of a Java class. */
    public static PyType of(String signature, Class<?> instances, Function<Args, Object> constructor) {
        return new PyType(Builtin.of(signature, constructor), instances::isInstance);
    }

    /** A class that scripts can name and test against, but not call. */
    public static PyType opaque(String name) {
        Builtin refusal = new Builtin(name, call -> {
            throw Errors.unsupported("calling " + name + "()");
        });
        return new PyType(refusal, value -> Values.typeName(value).equals(name));
    }

    public PyType with(String name, Object value) {
        statics.with(name, value);
        return this;
    }

    public PyType function(String signature, Function<Args, Object> body) {
        statics.function(signature, body);
        return this;
    }

    @Override
    public String name() {
        return constructor.name();
    }

    @Override
    public boolean isInstance(Object value) {
        return test.test(value);
    }

    @Override
    public boolean isEqualTo(Object other) {
        return other instanceof PyType type && type.name().equals(name());
    }

    @Override
    public Object key() {
        return List.of(PyType.class, name());
    }

    @Override
    public Object call(Call call) {
        return constructor.call(call);
    }

    @Override
    public Optional<Object> attribute(String name) {
        return statics.attribute(name);
    }

    @Override
    public Collection<String> attributeNames() {
        return statics.attributeNames();
    }
}
