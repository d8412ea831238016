package io.joinlens.engine.script.orm;

import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.Members;
import io.joinlens.engine.script.value.PyObject;
import io.joinlens.engine.select.Sql;

/** What a script can ask about a queryset without reading its rows. */
final class Inspection {
    static final Members<PyQuerySet> TABLE = new Members<>(PyQuerySet.class)
            .property("model", PyQuerySet::type)
            .property("ordered", rows -> rows.query().isOrdered())
            .property("query", PyQuery::new)
            .method("explain(*, format?, **options)", (rows, args) -> {
                throw Errors.unsupported("explain() in a script; the Plan pane shows a queryset's plan");
            });

    /** {@code queryset.query}, which prints as its SQL. */
    private record PyQuery(PyQuerySet rows) implements PyObject {
        @Override
        public String typeName() {
            return "Query";
        }

        @Override
        public String str() {
            Sql statement = rows.mentioned().query().rows().statement();
            if (statement == null) {
                throw Errors.of("EmptyResultSet", "This queryset has no SQL: Django knows that it has no rows.");
            }
            return rows.orm().backend().dialect().render(statement).text();
        }
    }

    private Inspection() {}
}
