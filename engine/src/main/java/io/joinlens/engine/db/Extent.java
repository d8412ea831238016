package io.joinlens.engine.db;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How much of a statement's answer is read and kept. It changes nothing in the statement.
 *
 * @param rows the most rows that are held at a time
 * @param taker who is given every row, so many at a time; without one, the rows after the first are not read
 */
public record Extent(int rows, @Nullable Consumer<Result> taker) {
    public static final Extent WHOLE = new Extent(Integer.MAX_VALUE, null);

    public Extent {
        if (rows < 1) {
            throw new IllegalArgumentException("At least one row must be read, not " + rows);
        }
    }

    public static Extent first(int rows) {
        return new Extent(rows, null);
    }

    /** All rows, none of which are kept. An answer without rows is one empty portion, which names its columns. */
    public static Extent inPortions(int rows, Consumer<Result> taker) {
        return new Extent(rows, taker);
    }

    public boolean isWhole() {
        return equals(WHOLE);
    }

    public boolean isInPortions() {
        return taker != null;
    }

    /** The same, with each portion changed on its way to the taker. */
    public Extent through(UnaryOperator<Result> change) {
        Consumer<Result> last = taker;
        return last == null ? this : inPortions(rows, portion -> last.accept(change.apply(portion)));
    }
}
