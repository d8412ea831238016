package io.joinlens.app.rows;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.joinlens.app.export.Spreadsheet;
import io.joinlens.engine.script.result.ResultTable;
import io.joinlens.engine.script.result.ScriptResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The forms in which rows are exported. Both are written a row at a time. */
public enum RowFormat {
    CSV("\r\n") {
        /** Without the byte order mark, Excel reads the file in the system's code page. */
        @Override
        String start(List<String> columns) {
            return columns.stream()
                    .map(name -> Spreadsheet.cell(name, ','))
                    .collect(Collectors.joining(",", "\uFEFF", "\r\n"));
        }

        @Override
        String row(List<String> columns, List<@Nullable Object> cells) throws JsonProcessingException {
            StringJoiner line = new StringJoiner(",");
            for (Object cell : cells) {
                Object flat = cell instanceof List || cell instanceof Map
                        ? MAPPER.writeValueAsString(ScriptResult.json(cell))
                        : cell;
                line.add(CellText.forSpreadsheet(flat, ResultTable.Kind.VALUE, ','));
            }
            return line.toString();
        }

        @Override
        String end(long rows) {
            return rows == 0 ? "" : "\r\n";
        }
    },
    JSON(",\n") {
        @Override
        String start(List<String> columns) {
            return "[\n";
        }

        /** A statement may give two columns one name, which an object cannot. */
        @Override
        String row(List<String> columns, List<@Nullable Object> cells) throws JsonProcessingException {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                String name = columns.get(i);
                for (int number = 2; fields.containsKey(name); number++) {
                    name = columns.get(i) + "_" + number;
                }
                fields.put(name, ScriptResult.json(cells.get(i)));
            }
            return MAPPER.writeValueAsString(fields);
        }

        @Override
        String end(long rows) {
            return "\n]\n";
        }
    };

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final String separator;

    RowFormat(String separator) {
        this.separator = separator;
    }

    abstract String start(List<String> columns);

    abstract String row(List<String> columns, List<@Nullable Object> cells) throws JsonProcessingException;

    abstract String end(long rows);

    String separator() {
        return separator;
    }

    String fileName() {
        return "rows." + name().toLowerCase(Locale.ROOT);
    }
}
