package io.joinlens.engine.db;

import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.findings.KnownTables;
import io.joinlens.engine.schema.Field;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.source.Span;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks up what index advice needs to know about the tables of a PostgreSQL plan. */
final class PlanTables {
    private static final String INDEXES = """
            SELECT t.relname, c.relname, pg_get_indexdef(i.indexrelid)
            FROM pg_index i JOIN pg_class t ON t.oid = i.indrelid JOIN pg_class c ON c.oid = i.indexrelid
            WHERE i.indisvalid AND pg_table_is_visible(t.oid) AND t.relname::text = ANY (?::text[])
            ORDER BY i.indnatts, c.relname""";

    private PlanTables() {}

    static KnownTables read(Transaction transaction, Plan plan) {
        Set<String> tables =
                plan.nodes().stream().flatMap(node -> node.relation().stream()).collect(Collectors.toSet());
        Map<String, Map<String, String>> fields = new HashMap<>();
        for (Model model : transaction.database().schema().models()) {
            if (tables.contains(model.table())) {
                fields.put(
                        model.table(),
                        model.fields().stream()
                                .collect(Collectors.toMap(Field::column, Field::name, (first, second) -> first)));
            }
        }
        return new KnownTables(indexes(transaction, tables), fields);
    }

    private static List<KnownTables.Index> indexes(Transaction transaction, Set<String> tables) {
        return transaction.attempt(Span.NONE, connection -> {
            List<KnownTables.Index> indexes = new ArrayList<>();
            try (PreparedStatement statement = connection.prepareStatement(INDEXES)) {
                statement.setArray(1, connection.createArrayOf("text", tables.toArray()));
                ResultSet rows = statement.executeQuery();
                while (rows.next()) {
                    indexes.add(new KnownTables.Index(rows.getString(1), rows.getString(2), rows.getString(3)));
                }
            }
            return indexes;
        });
    }
}
