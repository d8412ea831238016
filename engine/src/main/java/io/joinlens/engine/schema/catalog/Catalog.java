package io.joinlens.engine.schema.catalog;

import io.joinlens.engine.schema.FieldType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads every table with one statement for the columns and one for the keys, however many tables there are. */
final class Catalog {
    private final Map<String, Table> tables = new TreeMap<>();

    private Catalog() {}

    static List<Table> read(Connection connection) throws SQLException {
        CatalogQueries queries =
                connection.getMetaData().getDatabaseProductName().equals("H2")
                        ? CatalogQueries.H2
                        : CatalogQueries.POSTGRESQL;
        Catalog catalog = new Catalog();
        try (PreparedStatement columns = connection.prepareStatement(queries.columns());
                PreparedStatement keys = connection.prepareStatement(queries.keys())) {
            catalog.readColumns(columns.executeQuery());
            catalog.readKeys(keys.executeQuery());
        }
        return List.copyOf(catalog.tables.values());
    }

    private void readColumns(ResultSet rows) throws SQLException {
        while (rows.next()) {
            FieldType type = ColumnTypes.of(
                    rows.getString("type_name"),
                    rows.getObject("size", Integer.class),
                    rows.getObject("scale", Integer.class));
            Table.Column column = new Table.Column(
                    rows.getString("column_name"),
                    rows.getBoolean("is_array") ? FieldType.arrayOf(type) : type,
                    rows.getBoolean("nullable"),
                    rows.getBoolean("generated"));
            tables.computeIfAbsent(rows.getString("table_name"), Table::new)
                    .columns
                    .put(column.name(), column);
        }
    }

    private void readKeys(ResultSet rows) throws SQLException {
        Map<Key, List<Part>> keys = new LinkedHashMap<>();
        while (rows.next()) {
            Key key = new Key(rows.getString("table_name"), rows.getString("kind"), rows.getString("key_name"));
            Part part = new Part(
                    rows.getString("column_name"), rows.getString("target_table"), rows.getString("target_column"));
            keys.computeIfAbsent(key, unseen -> new ArrayList<>()).add(part);
        }
        keys.forEach(this::add);
    }

    private void add(Key key, List<Part> parts) {
        Table table = tables.get(key.table);
        List<String> columns = parts.stream().map(Part::column).toList();
        if (table == null || !table.columns.keySet().containsAll(columns)) {
            return;
        }
        if (key.kind.equals("PRIMARY KEY")) {
            table.primaryKey = columns;
        } else if (parts.size() == 1 && key.kind.equals("UNIQUE")) {
            table.uniqueColumns.add(columns.get(0));
        } else if (parts.size() == 1) {
            addReference(table, key.name, parts.get(0));
        }
    }

    /** A key to a table that we do not see stays a plain column. */
    private void addReference(Table table, String constraint, Part part) {
        Table target = tables.get(part.targetTable);
        if (target != null && target.columns.containsKey(part.targetColumn)) {
            Table.Reference reference = new Table.Reference(constraint, part.column, target, part.targetColumn);
            if (!leadsBack(reference, table)) {
                table.references.putIfAbsent(part.column, reference);
            }
        }
    }

    /** A foreign key takes its type from the column it points at, so keys that point in a ring would have none. */
    private static boolean leadsBack(Table.Reference start, Table table) {
        for (Table.Reference at = start; at != null; at = at.target().references.get(at.targetColumn())) {
            if (at.target().equals(table) && at.targetColumn().equals(start.column())) {
                return true;
            }
        }
        return false;
    }

    private record Key(String table, String kind, String name) {}

    private record Part(String column, String targetTable, String targetColumn) {}
}
