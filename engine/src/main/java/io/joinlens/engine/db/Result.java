package io.joinlens.engine.db;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a statement gave.
 *
 * @param columns the names of the columns, none for a write without {@code RETURNING}
 * @param rows the rows, as the values that scripts use
 * @param count the number of rows returned or changed
 * @param isCut whether the statement has more rows, which were not read
 */
public record Result(List<String> columns, List<List<@Nullable Object>> rows, long count, boolean isCut) {
    public Result(List<String> columns, List<List<@Nullable Object>> rows, long count) {
        this(columns, rows, count, false);
    }
}
