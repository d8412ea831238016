package io.joinlens.engine.queryset;

import org.jspecify.annotations.Nullable;

/**
 * The rows that a window function sees.
 *
 * @param byValue whether the bounds are distances in value (RANGE) rather than in rows (ROWS)
 * @param start the first, counted from the current row; null for the partition's first
 * @param end the last; null for the partition's last
 * @param exclusion what is left out
 */
public record Frame(
        boolean byValue,
        @Nullable Long start,
        @Nullable Long end,
        @Nullable Exclusion exclusion) {
    /** Django's {@code WindowFrameExclusion}. */
    public enum Exclusion {
        CURRENT_ROW,
        GROUP,
        TIES,
        NO_OTHERS
    }
}
