package io.joinlens.engine.script.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Python's {@code list}. */
public final class PyList extends PySequence {
    public PyList(Collection<?> items) {
        super(new ArrayList<>(items));
    }

    public void append(Object item) {
        Budget.allowItems(length() + 1);
        items().add(item);
    }

    public void extend(Object iterable) {
        Values.toList(iterable).forEach(this::append);
    }

    public Object pop(Object index) {
        return items().remove(position(index));
    }

    @Override
    PySequence with(List<Object> others) {
        return new PyList(others);
    }

    @Override
    public String typeName() {
        return "list";
    }

    @Override
    public String repr() {
        return "[" + Repr.join(items()) + "]";
    }

    @Override
    public Object key() {
        throw Keys.unhashable(this);
    }

    @Override
    public void setItem(Object index, Object value) {
        if (index instanceof PySlice slice) {
            List<Object> replacement = Values.toList(value);
            Budget.allowItems(length() + replacement.size());
            List<Object> part = part(slice);
            part.clear();
            part.addAll(replacement);
        } else {
            items().set(position(index), value);
        }
    }

    @Override
    public void deleteItem(Object index) {
        if (index instanceof PySlice slice) {
            part(slice).clear();
        } else {
            items().remove(position(index));
        }
    }

    private List<Object> part(PySlice slice) {
        PyRange range = slice.positions(length());
        if (range.step() != 1) {
            throw Errors.unsupported("changing a slice that has a step");
        }
        return items().subList((int) range.start(), (int) Math.max(range.start(), range.stop()));
    }
}
