package io.joinlens.engine.script.result;

import io.joinlens.engine.script.value.None;
import io.joinlens.engine.script.value.Repr;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A result laid out for people.
 *
 * @param columns the headings
 * @param kinds what each column shows
 * @param rows one cell for each column; a cell is any value that {@link ScriptResult#value()} can be
 * @param objects the object of each row, if the rows are objects; else none
 */
public record ResultTable(
        List<String> columns, List<Kind> kinds, List<List<@Nullable Object>> rows, List<ObjectRow> objects) {
    /** What a column shows. */
    public enum Kind {
        /** A field of the row's object. */
        FIELD,
        /** Something that the query or the script added to the object. */
        ANNOTATION,
        /** A field of an object that was loaded with it, such as {@code blog.name}. */
        RELATED,
        /** The labels of the objects that were prefetched for it, as a list. */
        PREFETCHED,
        /** A part of a row that is no object. */
        VALUE
    }

    /** A table whose rows are not objects. */
    public ResultTable(List<String> columns, List<List<@Nullable Object>> rows) {
        this(columns, Collections.nCopies(columns.size(), Kind.VALUE), rows, List.of());
    }

    /** A cell as Python prints it. */
    public static String text(@Nullable Object cell) {
        if (cell instanceof ObjectRow object) {
            return object.label();
        }
        return cell instanceof List || cell instanceof Map ? nested(cell) : Repr.str(None.ifNull(cell));
    }

    private static String nested(@Nullable Object value) {
        if (value instanceof ObjectRow object) {
            return "<" + object.model().name() + ": " + object.label() + ">";
        } else if (value instanceof List<?> list) {
            return list.stream().map(ResultTable::nested).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> nested(entry.getKey()) + ": " + nested(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return Repr.repr(None.ifNull(value));
    }
}
