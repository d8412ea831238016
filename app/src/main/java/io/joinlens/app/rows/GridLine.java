package io.joinlens.app.rows;

import io.joinlens.engine.script.result.ObjectRow;
import io.joinlens.engine.script.result.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A line of the grid: a row of the result or, under one that is open, an object that was loaded with it. */
sealed interface GridLine permits RowsTable.Row, GridLine.Related {
    /** The object on this line, if there is one. */
    @Nullable
    ObjectRow object();

    /** 0 for a row of the result. */
    int depth();

    default boolean canOpen() {
        ObjectRow object = object();
        return object != null && !(object.one().isEmpty() && object.many().isEmpty());
    }

    /** What opening this line shows. A prefetch that found nothing has a line too, which says so. */
    default List<GridLine> related() {
        ObjectRow object = object();
        List<GridLine> lines = new ArrayList<>();
        if (object != null) {
            object.one().forEach((name, other) -> lines.add(new Related(depth() + 1, name, other)));
            object.many().forEach((name, others) -> {
                others.forEach(other -> lines.add(new Related(depth() + 1, name, other)));
                if (others.isEmpty()) {
                    lines.add(new Related(depth() + 1, name, null));
                }
            });
        }
        return lines;
    }

    /** An object that was loaded through a relation. */
    record Related(int depth, String relation, @Nullable ObjectRow object) implements GridLine {
        String label() {
            return object == null ? "none" : CellText.shown(object.label(), ResultTable.Kind.VALUE);
        }

        String fields() {
            return object == null
                    ? ""
                    : object.fields().entrySet().stream()
                            .map(field ->
                                    field.getKey() + ": " + CellText.shown(field.getValue(), ResultTable.Kind.FIELD))
                            .collect(Collectors.joining("  ·  "));
        }
    }
}
