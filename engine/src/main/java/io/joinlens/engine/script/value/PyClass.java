package io.joinlens.engine.script.value;

/** A value that {@code isinstance} and {@code except} can test against. */
public interface PyClass extends PyObject {
    String name();

    boolean isInstance(Object value);

    @Override
    default String typeName() {
        return "type";
    }

    @Override
    default String repr() {
        return "<class '" + name() + "'>";
    }

    /** Whether the value is of a class, or of one in a tuple of classes. */
    static boolean matches(Object value, Object classes) {
        if (classes instanceof PyTuple several) {
            return several.items().stream().anyMatch(each -> matches(value, each));
        }
        if (classes instanceof PyClass one) {
            return one.isInstance(value);
        }
        throw Errors.expected("a class or a tuple of classes", classes);
    }
}
