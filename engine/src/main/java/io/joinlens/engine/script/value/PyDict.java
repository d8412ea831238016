package io.joinlens.engine.script.value;

import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Python's {@code dict}, which keeps the order of its keys. */
public class PyDict implements PyIterable {
    /** A key as it was first written, and its value. */
    public record Item(Object key, Object value) {}

    private final Map<Object, Item> items = new LinkedHashMap<>();

    public static PyDict of(Map<?, ?> values) {
        PyDict dict = new PyDict();
        values.forEach(dict::setItem);
        return dict;
    }

    public Collection<Item> items() {
        return items.values();
    }

    public Optional<Object> get(Object key) {
        return Optional.ofNullable(items.get(Keys.of(key))).map(Item::value);
    }

    public Optional<Object> remove(Object key) {
        return Optional.ofNullable(items.remove(Keys.of(key))).map(Item::value);
    }

    /** Takes in another dict, or pairs of keys and values. */
    public void update(Object source) {
        if (source instanceof PyDict other) {
            Budget.current().spend(other.length());
            List.copyOf(other.items()).forEach(item -> setItem(item.key, item.value));
            return;
        }
        for (Object pair : Values.each(source)) {
            List<Object> parts = Values.toList(pair);
            if (parts.size() != 2) {
                throw Errors.value("A dict is made from pairs, but " + Repr.repr(pair) + " is not one.");
            }
            setItem(parts.get(0), parts.get(1));
        }
    }

    /** What {@code dict[key]} gives for a key that is not there. */
    protected Object missing(Object key) {
        throw Errors.key(key);
    }

    @Override
    public String typeName() {
        return "dict";
    }

    @Override
    public String repr() {
        return "{" + Repr.join(items(), item -> Repr.repr(item.key) + ": " + Repr.repr(item.value)) + "}";
    }

    @Override
    public boolean isTrue() {
        return !items.isEmpty();
    }

    @Override
    public boolean isEqualTo(Object other) {
        Budget.current().spend(length());
        return other instanceof PyDict dict
                && dict.length() == length()
                && items().stream()
                        .allMatch(item -> dict.get(item.key)
                                .filter(value -> Comparisons.equal(value, item.value))
                                .isPresent());
    }

    @Override
    public Object key() {
        throw Keys.unhashable(this);
    }

    @Override
    public Iterator<Object> iterator() {
        return iterator(Item::key);
    }

    /** Loops over a part of each item. */
    public Iterator<Object> iterator(Function<Item, Object> part) {
        Iterator<Item> all = items().iterator();
        int size = items.size();
        return PyIterator.from("dict_iterator", () -> {
                    if (items.size() != size) {
                        throw new ConcurrentModificationException();
                    }
                    return all.hasNext() ? Optional.of(part.apply(all.next())) : Optional.empty();
                })
                .iterator();
    }

    @Override
    public long length() {
        return items.size();
    }

    @Override
    public boolean contains(Object key) {
        return items.containsKey(Keys.of(key));
    }

    @Override
    public Object item(Object key) {
        return get(key).orElseGet(() -> missing(key));
    }

    @Override
    public void setItem(Object key, Object value) {
        items.merge(Keys.of(key), new Item(key, value), (old, fresh) -> new Item(old.key, value));
        Budget.allowItems(items.size());
    }

    @Override
    public void deleteItem(Object key) {
        if (remove(key).isEmpty()) {
            throw Errors.key(key);
        }
    }

    @Override
    public Optional<Object> operate(Operator operator, Object left, Object right) {
        if (operator != Operator.OR || !(left instanceof PyDict && right instanceof PyDict)) {
            return Optional.empty();
        }
        PyDict merged = new PyDict();
        merged.update(left);
        merged.update(right);
        return Optional.of(merged);
    }
}
