package io.joinlens.engine.schema.catalog;

import io.joinlens.engine.schema.FieldType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A table or view as the catalog describes it. {@link Catalog} fills it in. */
final class Table {
    final String name;
    final Map<String, Column> columns = new LinkedHashMap<>();
    final Set<String> uniqueColumns = new HashSet<>();

    /** The foreign keys of one column each, by that column. Django has no relation over several. */
    final Map<String, Reference> references = new HashMap<>();

    List<String> primaryKey = List.of();

    Table(String name) {
        this.name = name;
    }

    boolean isUnique(String column) {
        return uniqueColumns.contains(column) || key().equals(List.of(column));
    }

    /** The columns that identify a row. Where none is declared, Django would assume {@code id}. */
    List<String> key() {
        return primaryKey.isEmpty() && columns.containsKey("id") ? List.of("id") : primaryKey;
    }

    /** The foreign keys in column order. */
    List<Reference> keys() {
        return columns.keySet().stream()
                .filter(references::containsKey)
                .map(references::get)
                .toList();
    }

    /** Whether this holds two foreign keys and at most a surrogate key. */
    boolean isLink() {
        List<String> others = columns.keySet().stream()
                .filter(column -> !references.containsKey(column))
                .toList();
        return references.size() == 2 && (others.isEmpty() || (others.size() == 1 && others.equals(key())));
    }

    record Column(String name, FieldType type, boolean nullable, boolean generated) {}

    record Reference(String constraint, String column, Table target, String targetColumn) {}
}
