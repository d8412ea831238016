package io.joinlens.engine.script.builtin;

import io.joinlens.engine.script.value.Args;
import io.joinlens.engine.script.value.Comparisons;
import io.joinlens.engine.script.value.PyDict;
import io.joinlens.engine.script.value.PyIterator;
import io.joinlens.engine.script.value.PyList;
import io.joinlens.engine.script.value.PyModule;
import io.joinlens.engine.script.value.PyTuple;
import io.joinlens.engine.script.value.PyType;
import io.joinlens.engine.script.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The lazy built-ins and {@code itertools}. Being lazy matters here: an item that is never asked for sends no query. */
final class Loops {
    static final PyModule ITERTOOLS = new PyModule("itertools")
            .with(PyType.of("chain(*iterables)", PyIterator.class, args -> chain(new PyTuple(args.rest())))
                    .function("from_iterable(iterables)", args -> chain(args.get(0))))
            .function("groupby(iterable, key?)", args -> groupBy(args.get(0), args.get(1)))
            .function("islice(iterable, start, stop?)", Loops::slice);

    private Loops() {}

    static PyIterator zip(String name, List<Object> iterables) {
        List<Iterator<Object>> sources =
                iterables.stream().map(Values::iterator).toList();
        return PyIterator.from(name, () -> {
            List<Object> row = new ArrayList<>();
            for (Iterator<Object> source : sources) {
                if (!source.hasNext()) {
                    return Optional.empty();
                }
                row.add(source.next());
            }
            return row.isEmpty() ? Optional.empty() : Optional.of(new PyTuple(row));
        });
    }

    static PyIterator map(Object function, List<Object> iterables) {
        Iterator<Object> rows = zip("zip", iterables).iterator();
        return new PyIterator(
                "map",
                PyIterator.map(
                        rows,
                        row -> Values.call(function, ((PyTuple) row).items().toArray())));
    }

    static PyIterator filter(Object test, Object iterable) {
        Iterator<Object> source = Values.iterator(iterable);
        return PyIterator.from("filter", () -> {
            Optional<Object> item = PyIterator.next(source);
            while (item.isPresent() && !Values.isTrue(Functions.keyOf(test, item.get()))) {
                item = PyIterator.next(source);
            }
            return item;
        });
    }

    private static PyIterator chain(Object iterables) {
        return PyIterator.flatten("chain", Values.iterator(iterables), Values::iterator);
    }

    private static PyIterator slice(Args args) {
        Iterator<Object> source = Values.iterator(args.get(0));
        boolean hasStart = args.passed(2).isPresent();
        int start = hasStart ? args.integer(1, 0) : 0;
        Iterator<Integer> positions = IntStream.range(0, args.integer(hasStart ? 2 : 1, Integer.MAX_VALUE))
                .iterator();
        return PyIterator.from("islice", () -> {
            while (positions.hasNext() && source.hasNext()) {
                Object item = source.next();
                if (positions.next() >= start) {
                    return Optional.of(item);
                }
            }
            return Optional.empty();
        });
    }

    private static PyIterator groupBy(Object iterable, Object key) {
        Iterator<Object> source = Values.iterator(iterable);
        Deque<PyDict.Item> ahead = new ArrayDeque<>();
        BooleanSupplier hasAhead = () -> {
            if (ahead.isEmpty()) {
                PyIterator.next(source).ifPresent(item -> ahead.add(new PyDict.Item(Functions.keyOf(key, item), item)));
            }
            return !ahead.isEmpty();
        };
        return PyIterator.from("groupby", () -> {
            if (!hasAhead.getAsBoolean()) {
                return Optional.empty();
            }
            Object shared = ahead.element().key();
            PyList group = new PyList(List.of(ahead.remove().value()));
            while (hasAhead.getAsBoolean() && Comparisons.equal(ahead.element().key(), shared)) {
                group.append(ahead.remove().value());
            }
            return Optional.of(PyTuple.of(shared, new PyIterator("group", group.iterator())));
        });
    }
}
