package io.joinlens.engine.script.value;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Values that are made one by one when asked for, and only once: a generator, or what {@code map} returns. */
public record PyIterator(String typeName, Iterator<Object> iterator) implements PyIterable {
    /** An iterator that asks {@code source} for a value whenever one is needed, until it has none. */
    public static PyIterator from(String typeName, Supplier<Optional<Object>> source) {
        return new PyIterator(typeName, new Iterator<>() {
            private Optional<Object> ahead = Optional.empty();
            private boolean finished;

            @Override
            public boolean hasNext() {
                if (ahead.isEmpty() && !finished) {
                    ahead = source.get();
                    finished = ahead.isEmpty();
                }
                return !finished;
            }

            @Override
            public Object next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Object value = ahead.orElseThrow();
                ahead = Optional.empty();
                return value;
            }
        });
    }

    /** The items of each inner loop in turn. An inner loop starts only when the one before it has ended. */
    public static PyIterator flatten(
            String typeName, Iterator<Object> outer, Function<Object, Iterator<Object>> inner) {
        return from(typeName, new Supplier<>() {
            private Iterator<Object> current = Collections.emptyIterator();

            @Override
            public Optional<Object> get() {
                while (!current.hasNext() && outer.hasNext()) {
                    current = inner.apply(outer.next());
                }
                return next(current);
            }
        });
    }

    public static Optional<Object> next(Iterator<?> iterator) {
        return iterator.hasNext() ? Optional.of(iterator.next()) : Optional.empty();
    }

    public static <T> Iterator<Object> map(Iterator<T> source, Function<T, Object> change) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return source.hasNext();
            }

            @Override
            public Object next() {
                return change.apply(source.next());
            }
        };
    }
}
