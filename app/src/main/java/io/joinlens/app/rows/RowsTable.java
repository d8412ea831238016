package io.joinlens.app.rows;

import io.joinlens.app.document.RowCount;
import io.joinlens.engine.script.result.ObjectRow;
import io.joinlens.engine.script.result.ResultTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A result as the pane draws it.
 *
 * @param repeats how many rows hold an object that an earlier row holds too
 */
record RowsTable(List<Column> columns, List<Row> rows, long repeats) {
    static final RowsTable EMPTY = new RowsTable(List.of(), List.of(), 0);

    record Column(String name, ResultTable.Kind kind) {
        /** The word that tells a column that the query added from a field. */
        Optional<String> tag() {
            return switch (kind) {
                case ANNOTATION -> Optional.of("annotated");
                case PREFETCHED -> Optional.of("prefetched");
                case FIELD, RELATED, VALUE -> Optional.empty();
            };
        }
    }

    /** A row, numbered from 1; {@code firstSeen} is the number of the first row with the same object. */
    record Row(
            int number,
            int firstSeen,
            List<@Nullable Object> cells,
            @Nullable ObjectRow object) implements GridLine {
        @Override
        public int depth() {
            return 0;
        }

        boolean isRepeat() {
            return firstSeen < number;
        }
    }

    /** One value, and where it is. */
    record Cell(int row, Column column, @Nullable Object value) {
        /** All of it; nothing for NULL. */
        String text() {
            return value == null ? "" : CellText.whole(value, column.kind());
        }
    }

    Cell cell(Row row, int column) {
        return new Cell(row.number(), columns.get(column), row.cells().get(column));
    }

    static RowsTable of(ResultTable table) {
        List<Column> columns = IntStream.range(0, table.columns().size())
                .mapToObj(i -> new Column(table.columns().get(i), table.kinds().get(i)))
                .toList();
        Map<List<Object>, Integer> firstNumbers = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (List<@Nullable Object> cells : table.rows()) {
            int number = rows.size() + 1;
            int first = identity(table, number - 1)
                    .map(object -> firstNumbers.computeIfAbsent(object, unseen -> number))
                    .orElse(number);
            rows.add(new Row(
                    number,
                    first,
                    cells,
                    table.objects().isEmpty() ? null : table.objects().get(number - 1)));
        }
        return new RowsTable(columns, rows, rows.stream().filter(Row::isRepeat).count());
    }

    /**
     * The columns' indexes, with annotations and prefetches moved up to follow the first text, which tends to name the
     * object. They are what the query was written for, and behind a wide model they would be out of sight.
     */
    List<Integer> displayOrder() {
        int name = IntStream.range(0, rows.isEmpty() ? 0 : columns.size())
                .filter(i -> columns.get(i).kind() == ResultTable.Kind.FIELD)
                .filter(i -> rows.get(0).cells().get(i) instanceof String)
                .findFirst()
                .orElse(0);
        return IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparing(
                        i -> i > name && columns.get(i).tag().isEmpty()))
                .toList();
    }

    boolean hasRelations() {
        return columns.stream()
                .map(Column::kind)
                .anyMatch(kind -> kind == ResultTable.Kind.RELATED || kind == ResultTable.Kind.PREFETCHED);
    }

    String summary() {
        return new RowCount(rows.size(), rows.size() - repeats).describe();
    }

    private static Optional<List<Object>> identity(ResultTable table, int index) {
        if (table.objects().isEmpty()) {
            return Optional.empty();
        }
        ObjectRow object = table.objects().get(index);
        return Optional.ofNullable(object.pk()).map(key -> List.of(object.model(), key));
    }
}
