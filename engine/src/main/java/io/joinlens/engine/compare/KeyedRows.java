package io.joinlens.engine.compare;

import io.joinlens.engine.compile.Query;
import io.joinlens.engine.compile.Reading;
import io.joinlens.engine.schema.Field;
import io.joinlens.engine.select.Select;
import io.joinlens.engine.select.Sql;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A query's rows, cut down to what tells one from another: the object's key, and any values that are selected for it.
 *
 * @param keys a select of just those, named by {@link #name}
 * @param columns what they are
 * @param byObject whether the first is the object's key
 */
record KeyedRows(Query query, Select keys, List<Reading.Column> columns, boolean byObject) {
    private static final Sql.Alias ROWS = new Sql.Alias("keyed", true);

    /** Nothing for a set operation, or where Django sends no statement. */
    static Optional<KeyedRows> of(Query query) {
        Reading reading = query.rows();
        if (!(reading.statement() instanceof Select select)) {
            return Optional.empty();
        }
        List<Select.Item> items = new ArrayList<>(select.items());
        Map<Integer, Reading.Column> picked = new LinkedHashMap<>();
        List<Field> key = query.model().primaryKey();
        Reading.Loaded objects = reading.objects();
        if (objects != null) {
            (key.isEmpty() ? objects.fields() : key)
                    .stream()
                            .map(field -> objects.first() + objects.fields().indexOf(field))
                            .forEach(
                                    index -> picked.put(index, reading.columns().get(index)));
        } else if (key.size() == 1
                && select.distinct() == null
                && select.groupBy().isEmpty()
                && select.from().get(0) instanceof Select.Table own) {
            // Each row of such values() comes from one object, whose key can go along without changing the rows.
            picked.put(items.size(), new Reading.Column("pk", key.get(0).type(), Reading.Role.FIELD, null));
            items.add(new Select.Item(new Sql.Column(own.alias(), key.get(0).column()), null));
        }
        boolean byObject = key.size() == 1 && !picked.isEmpty();
        for (int i = 0; i < reading.columns().size(); i++) {
            if (objects == null || reading.columns().get(i).role() == Reading.Role.VALUE) {
                picked.put(i, reading.columns().get(i));
            }
        }
        Select inner = select.withItems(items).asSubquery();
        List<Select.Item> named = new ArrayList<>();
        picked.keySet()
                .forEach(index -> named.add(new Select.Item(
                        new Sql.Column(
                                ROWS,
                                Objects.requireNonNull(inner.items().get(index).name())),
                        name(named.size()))));
        Select keys = Select.over(new Select.Derived(inner, ROWS), named, null, Select.Tail.NONE);
        return Optional.of(new KeyedRows(query, keys, List.copyOf(picked.values()), byObject));
    }

    static String name(int index) {
        return "key" + index;
    }

    /** Whether a row of these can be told equal to one of the others. */
    boolean pairsWith(KeyedRows other) {
        return query.model().equals(other.query.model()) && headings().equals(other.headings());
    }

    private List<String> headings() {
        return columns.stream()
                .map(column -> column.name() + " " + column.type().kind())
                .toList();
    }
}
