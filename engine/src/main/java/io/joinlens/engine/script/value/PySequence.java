package io.joinlens.engine.script.value;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** What lists and tuples share. */
public abstract sealed class PySequence implements PyIterable permits PyList, PyTuple {
    private final List<Object> items;

    PySequence(List<Object> items) {
        this.items = items;
    }

    public List<Object> items() {
        return items;
    }

    /** A sequence of the same kind. */
    abstract PySequence with(List<Object> others);

    boolean isSameKind(Object other) {
        return getClass().isInstance(other);
    }

    @Override
    public boolean isTrue() {
        return !items.isEmpty();
    }

    @Override
    public long length() {
        return items.size();
    }

    @Override
    public Iterator<Object> iterator() {
        // By position, since Python lets a loop see what its body appends.
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < items.size();
            }

            @Override
            public Object next() {
                return items.get(next++);
            }
        };
    }

    @Override
    public Object item(Object index) {
        return index instanceof PySlice slice ? with(slice.of(items)) : items.get(position(index));
    }

    int position(Object index) {
        return (int) PySlice.position(index, items.size(), typeName());
    }

    @Override
    public boolean isEqualTo(Object other) {
        return other instanceof PySequence sequence
                && isSameKind(other)
                && items.size() == sequence.items.size()
                && firstDifference(sequence) == items.size();
    }

    int firstDifference(PySequence other) {
        int shared = Math.min(items.size(), other.items.size());
        int index = 0;
        while (index < shared && Comparisons.equal(items.get(index), other.items.get(index))) {
            index++;
        }
        Budget.current().spend(index);
        return index;
    }

    @Override
    public Optional<Object> operate(Operator operator, Object left, Object right) {
        if (operator == Operator.ADD && isSameKind(left) && isSameKind(right)) {
            List<Object> joined = Values.toList(left);
            joined.addAll(Values.toList(right));
            Budget.allowItems(joined.size());
            return Optional.of(with(joined));
        }
        Object times = isSameKind(left) ? right : left;
        if (operator == Operator.MULTIPLY && Numbers.isInteger(times)) {
            long size = (long) Math.max(0, Numbers.toInt(times)) * items.size();
            Budget.allowItems(size);
            Budget.current().spend(size);
            List<Object> repeated = new ArrayList<>();
            while (repeated.size() < size) {
                repeated.addAll(items);
            }
            return Optional.of(with(repeated));
        }
        return Optional.empty();
    }
}
