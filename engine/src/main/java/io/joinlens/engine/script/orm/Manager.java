package io.joinlens.engine.script.orm;

import io.joinlens.engine.db.Cause;
import io.joinlens.engine.script.value.Builtin;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.PyObject;
import io.joinlens.engine.source.SourceException;
import java.util.Collection;
import java.util.Iterator;
import java.util.Optional;

/** {@code Entry.objects}. It has a queryset's methods, but no rows of its own. */
sealed class Manager implements PyObject permits RelatedManager {
    private final ModelClass type;

    Manager(ModelClass type) {
        this.type = type;
    }

    ModelClass type() {
        return type;
    }

    /** The queryset that every call on the manager starts from. */
    PyQuerySet all() {
        return new PyQuerySet(type.orm(), () -> type.orm().query(type.model()), Purpose.written(Cause.WRITTEN));
    }

    @Override
    public String typeName() {
        return "Manager";
    }

    @Override
    public String repr() {
        return "<" + typeName() + " of " + type.name() + ">";
    }

    @Override
    public Optional<Object> attribute(String name) {
        return switch (name) {
            case "all", "get_queryset" -> Optional.of(Builtin.of(name + "()", args -> all().mentioned()));
            case "query", "ordered" -> Optional.empty();
            case "delete" ->
                throw Errors.attribute(
                        "A manager has no delete(), so that no table is emptied by accident. Write .all().delete().");
            default -> all().attribute(name);
        };
    }

    @Override
    public Collection<String> attributeNames() {
        return all().attributeNames();
    }

    @Override
    public Iterator<Object> iterator() {
        throw notRows();
    }

    @Override
    public long length() {
        throw notRows();
    }

    @Override
    public Object item(Object index) {
        throw notRows();
    }

    private SourceException notRows() {
        return Errors.type("A manager has no rows of its own. Add .all() to get a queryset.");
    }
}
