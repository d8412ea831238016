package io.joinlens.engine.script.orm;

import io.joinlens.engine.db.LoggedQuery;
import io.joinlens.engine.script.value.Budget;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.FormatSpec;
import io.joinlens.engine.script.value.None;
import io.joinlens.engine.script.value.PyDict;
import io.joinlens.engine.script.value.PyList;
import io.joinlens.engine.script.value.PyObject;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** {@code django.db.connection}, of which scripts use the list of queries. */
final class PyConnection implements PyObject {
    private final Orm orm;
    private int forgotten;

    PyConnection(Orm orm) {
        this.orm = orm;
    }

    /** Empties {@code connection.queries}. The run's own log keeps everything. */
    Object resetQueries() {
        forgotten = orm.backend().sent(orm.site()).size();
        return None.NONE;
    }

    @Override
    public String typeName() {
        return "DatabaseWrapper";
    }

    @Override
    public Optional<Object> attribute(String name) {
        return switch (name) {
            case "queries" -> Optional.of(queries());
            case "cursor" -> throw Errors.unsupported("cursors; use Model.objects.raw()");
            default -> Optional.empty();
        };
    }

    @Override
    public Collection<String> attributeNames() {
        return List.of("queries");
    }

    private PyList queries() {
        List<LoggedQuery> sent = orm.backend().sent(orm.site());
        Budget.current().spend(sent.size());
        return new PyList(sent.stream().skip(forgotten).map(PyConnection::entry).toList());
    }

    private static PyDict entry(LoggedQuery query) {
        PyDict entry = new PyDict();
        entry.setItem("sql", query.sql());
        entry.setItem("time", FormatSpec.apply(query.millis() / 1000, ".3f"));
        return entry;
    }
}
