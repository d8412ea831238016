package io.joinlens.engine.script.orm;

import io.joinlens.engine.db.Cause;
import io.joinlens.engine.script.value.Builtin;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.None;
import io.joinlens.engine.script.value.PyObject;
import io.joinlens.engine.script.value.Values;
import io.joinlens.engine.source.SourceException;
import java.util.Collection;
import java.util.Iterator;
import java.util.Optional;

/** {@code Entry.objects}. It has a queryset's methods, but no rows of its own. */
sealed class Manager implements PyObject permits RelatedManager {
    private final ModelClass type;
    private final ProjectClass kind;

    Manager(ModelClass type, ProjectClass kind) {
        this.type = type;
        this.kind = kind;
    }

    ModelClass type() {
        return type;
    }

    /** The queryset that every call on the manager starts from. */
    PyQuerySet all() {
        Optional<Object> own = declared("get_queryset");
        if (own.isEmpty()) {
            return plainRows();
        }
        Object rows = Values.call(own.get());
        if (!(rows instanceof PyQuerySet queryset)) {
            throw Errors.expected("a queryset from get_queryset()", rows);
        }
        return queryset;
    }

    ProjectClass kind() {
        return kind;
    }

    private PyQuerySet plainRows() {
        return new PyQuerySet(type.orm(), () -> type.orm().query(type.model()), Purpose.written(Cause.WRITTEN))
                .withMethods(kind.rows());
    }

    /** A method of the project's manager class. */
    private Optional<Object> declared(String name) {
        return kind.lineage()
                .member(
                        name,
                        kind,
                        this,
                        other -> other.equals("get_queryset")
                                ? Optional.of(Builtin.of("get_queryset()", args -> plainRows()))
                                : ofDjango(other));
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
        return (name.equals("get_queryset") ? Optional.empty() : declared(name)).or(() -> ofDjango(name));
    }

    private Optional<Object> ofDjango(String name) {
        return switch (name) {
            case "_db", "_hints" -> Optional.of(None.NONE);
            case "model" -> Optional.of(type);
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
