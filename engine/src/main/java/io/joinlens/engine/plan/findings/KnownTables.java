package io.joinlens.engine.plan.findings;

import java.util.List;
import java.util.Map;

/**
 * What a connection tells about the tables of a plan.
 *
 * @param indexes the indexes that exist
 * @param fields for each table, its model's field names by their columns
 */
public record KnownTables(List<Index> indexes, Map<String, Map<String, String>> fields) {
    /** For a plan that came without a connection. */
    public static final KnownTables NONE = new KnownTables(List.of(), Map.of());

    /** An index, with its definition as {@code pg_get_indexdef} gives it. */
    public record Index(String table, String name, String definition) {}

    /** Django also accepts a foreign key's {@code blog_id}, so a column's name is a fair guess. */
    String field(String table, String column) {
        return fields.getOrDefault(table, Map.of()).getOrDefault(column, column);
    }
}
