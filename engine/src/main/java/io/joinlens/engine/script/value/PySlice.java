package io.joinlens.engine.script.value;

import java.util.ArrayList;
import java.util.List;

/** The {@code start:stop:step} between square brackets. A part that was left out is None. */
public record PySlice(Object start, Object stop, Object step) implements PyObject {
    /** The place that an index names among {@code size} items, counting from the end if it is negative. */
    static long position(Object index, long size, String owner) {
        if (!Numbers.isInteger(index)) {
            throw Errors.type(
                    "A " + owner + " is indexed by an integer or a slice, not by '" + Values.typeName(index) + "'.");
        }
        long given = Numbers.toLong(index);
        long position = given < 0 ? given + size : given;
        if (position < 0 || position >= size) {
            throw Errors.index("Index " + given + " is out of range for a " + owner + " of length " + size + ".");
        }
        return position;
    }

    /** The places that this slice picks among {@code size} items. */
    PyRange positions(long size) {
        long stride = step == None.NONE ? 1 : Numbers.toLong(step);
        long lowest = stride < 0 ? -1 : 0;
        long highest = size + lowest;
        return new PyRange(
                start == None.NONE ? (stride < 0 ? highest : lowest) : clamp(start, size, lowest),
                stop == None.NONE ? (stride < 0 ? lowest : highest) : clamp(stop, size, lowest),
                stride);
    }

    public List<Object> of(List<?> items) {
        List<Object> picked = new ArrayList<>();
        for (Object position : Values.each(positions(items.size()))) {
            picked.add(items.get(Numbers.toInt(position)));
        }
        return picked;
    }

    private static long clamp(Object bound, long size, long lowest) {
        long given = Numbers.toLong(bound);
        return Math.max(lowest, Math.min(size + lowest, given < 0 ? given + size : given));
    }

    @Override
    public String typeName() {
        return "slice";
    }
}
