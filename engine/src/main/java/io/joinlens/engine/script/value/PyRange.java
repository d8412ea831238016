package io.joinlens.engine.script.value;

import java.util.Iterator;
import java.util.stream.LongStream;

/** Python's {@code range}: whole numbers from {@code start} up to, but without, {@code stop}. */
public record PyRange(long start, long stop, long step) implements PyIterable {
    public PyRange {
        if (step == 0) {
            throw Errors.value("A step cannot be zero.");
        }
    }

    @Override
    public String typeName() {
        return "range";
    }

    @Override
    public String repr() {
        return "range(" + start + ", " + stop + (step == 1 ? "" : ", " + step) + ")";
    }

    @Override
    public boolean isTrue() {
        return length() > 0;
    }

    @Override
    public long length() {
        return Math.max(0, -Math.floorDiv(Math.subtractExact(start, stop), step));
    }

    @Override
    public Iterator<Object> iterator() {
        return PyIterator.map(LongStream.range(0, length()).iterator(), index -> start + index * step);
    }

    @Override
    public boolean contains(Object wanted) {
        return Keys.of(wanted) instanceof Long number
                && (step > 0 ? start <= number && number < stop : stop < number && number <= start)
                && (number - start) % step == 0;
    }

    @Override
    public Object item(Object index) {
        if (index instanceof PySlice slice) {
            PyRange part = slice.positions(length());
            return new PyRange(start + part.start * step, start + part.stop * step, step * part.step);
        }
        return start + PySlice.position(index, length(), typeName()) * step;
    }
}
