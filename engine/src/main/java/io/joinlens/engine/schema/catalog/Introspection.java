package io.joinlens.engine.schema.catalog;

import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.schema.ModelSpec;
import io.joinlens.engine.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a database's catalog says about its tables, and the models that follow from it. */
public final class Introspection {
    /** Stands where there is no database to ask. */
    public static final Introspection NONE = new Introspection(List.of());

    private final Map<String, Table> tables = new LinkedHashMap<>();

    private Introspection(List<Table> all) {
        all.forEach(table -> tables.put(table.name, table));
    }

    /**
     * A column as the database has it.
     *
     * @param name its name
     * @param type its type
     * @param nullable whether it can be null
     * @param target the table that its foreign key points at, if it has one
     */
    public record Column(
            String name,
            FieldType type,
            boolean nullable,
            @Nullable String target) {}

    /**
     * The models of the tables that no file describes.
     *
     * @param models their descriptions
     * @param labels the label of each, by its table
     */
    public record Rest(List<ModelSpec> models, Map<String, String> labels) {}

    /** Reads the tables and views that the connection can name without a schema. */
    public static Introspection of(Connection connection) throws SQLException {
        return new Introspection(Catalog.read(connection));
    }

    /** The models of a database that comes without any. */
    public Schema schema() {
        return Schema.of(beside(Map.of()).models());
    }

    public boolean isEmpty() {
        return tables.isEmpty();
    }

    /** The columns of a table by name, in order; none if there is no such table. */
    public Map<String, Column> columns(String tableName) {
        Map<String, Column> columns = new LinkedHashMap<>();
        Table table = tables.get(tableName);
        if (table != null) {
            table.columns.forEach((name, column) -> {
                Table.Reference key = table.references.get(name);
                columns.put(
                        name,
                        new Column(name, column.type(), column.nullable(), key == null ? null : key.target().name));
            });
        }
        return columns;
    }

    /**
     * Infers models for all tables but the described ones, to which their foreign keys may lead.
     *
     * @param described the label of each described table's model; empty for the table of a many-to-many field
     */
    public Rest beside(Map<String, String> described) {
        ModelInference inference = new ModelInference(List.copyOf(tables.values()), described);
        return new Rest(inference.models(), inference.labels());
    }
}
