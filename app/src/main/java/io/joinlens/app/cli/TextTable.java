package io.joinlens.app.cli;

import io.joinlens.app.theme.Plural;
import io.joinlens.engine.script.result.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows in aligned columns, with numbers to the right. */
final class TextTable {
    private static final int LONGEST_CELL = 60;

    private final ResultTable table;
    private final List<List<String>> lines = new ArrayList<>();

    private TextTable(ResultTable table) {
        this.table = table;
        lines.add(table.columns().stream().map(TextTable::cell).toList());
        table.rows()
                .forEach(row -> lines.add(
                        row.stream().map(value -> cell(ResultTable.text(value))).toList()));
    }

    static String of(ResultTable table) {
        return new TextTable(table).text();
    }

    /** The table with the number of its rows below it. */
    static String counted(ResultTable table) {
        String count = "(" + Plural.of(table.rows().size(), "row") + ")";
        return table.columns().isEmpty() ? count : of(table) + System.lineSeparator() + count;
    }

    private static String cell(String text) {
        String line = TerminalText.oneLine(text);
        return line.codePointCount(0, line.length()) <= LONGEST_CELL
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_CELL - 1)) + "…";
    }

    private String text() {
        List<Column> columns = IntStream.range(0, table.columns().size())
                .mapToObj(this::column)
                .toList();
        StringJoiner text = new StringJoiner(System.lineSeparator());
        text.add(line(columns, lines.get(0)));
        text.add(columns.stream().map(column -> "-".repeat(column.width)).collect(Collectors.joining("-+-")));
        lines.subList(1, lines.size()).forEach(cells -> text.add(line(columns, cells)));
        return text.toString();
    }

    private Column column(int index) {
        int width = lines.stream()
                .mapToInt(cells -> TerminalText.width(cells.get(index)))
                .max()
                .orElse(0);
        boolean numbers = table.rows().stream()
                .map(row -> row.get(index))
                .allMatch(cell -> cell == null || cell instanceof Number);
        return new Column(index, width, numbers);
    }

    private static String line(List<Column> columns, List<String> cells) {
        return columns.stream()
                .map(column -> column.pad(cells.get(column.index)))
                .collect(Collectors.joining(" | "))
                .stripTrailing();
    }

    private record Column(int index, int width, boolean numbers) {
        String pad(String cell) {
            String padding = " ".repeat(width - TerminalText.width(cell));
            return numbers ? padding + cell : cell + padding;
        }
    }
}
