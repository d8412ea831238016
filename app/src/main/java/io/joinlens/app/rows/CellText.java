package io.joinlens.app.rows;

import io.joinlens.app.export.Spreadsheet;
import io.joinlens.engine.script.result.ResultTable;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of a cell, on screen and on the clipboard. */
final class CellText {
    private static final int MOST_SHOWN = 300;

    private CellText() {}

    /** Whether the text shown stands for an absence, and is not the value itself. */
    static boolean isPlaceholder(@Nullable Object value, ResultTable.Kind kind) {
        return value == null || whole(value, kind).isEmpty();
    }

    /** One short line. */
    static String shown(@Nullable Object value, ResultTable.Kind kind) {
        if (value == null) {
            return "NULL";
        }
        String text = whole(value, kind);
        if (text.isEmpty()) {
            return value instanceof List ? "none" : "empty";
        }
        String start = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "…" : text;
        return start.replaceAll("\\R", " ↵ ");
    }

    /** Rows under their headings, with tabs between the cells, as spreadsheets paste them. */
    static String tabSeparated(List<RowsTable.Column> columns, List<RowsTable.Row> rows) {
        StringJoiner lines = new StringJoiner("\n", "", "\n");
        lines.add(columns.stream()
                .map(column -> Spreadsheet.cell(column.name(), '\t'))
                .collect(Collectors.joining("\t")));
        for (RowsTable.Row row : rows) {
            lines.add(IntStream.range(0, columns.size())
                    .mapToObj(i ->
                            forSpreadsheet(row.cells().get(i), columns.get(i).kind(), '\t'))
                    .collect(Collectors.joining("\t")));
        }
        return lines.toString();
    }

    static String whole(@Nullable Object value, ResultTable.Kind kind) {
        return kind == ResultTable.Kind.PREFETCHED && value instanceof List<?> objects
                ? objects.stream().map(ResultTable::text).collect(Collectors.joining(", "))
                : ResultTable.text(value);
    }

    /** NULL is nothing, and empty text a pair of quotes. Text that a spreadsheet would run as a formula stays text. */
    static String forSpreadsheet(@Nullable Object value, ResultTable.Kind kind, char separator) {
        if (value == null) {
            return "";
        }
        String text = whole(value, kind);
        if (text.isEmpty()) {
            return "\"\"";
        }
        return value instanceof Number ? text : Spreadsheet.cell(text, separator);
    }
}
