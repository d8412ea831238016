package io.joinlens.engine.vocabulary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Names that can be called, each with what a call makes.
 *
 * @param <T> what calls make
 */
final class Table<T> {
    private record Row<T>(Signature signature, Function<Given, T> make) {}

    private final Map<String, Row<T>> rows = new LinkedHashMap<>();

    void add(String name, Signature.Category category, String parameters, String help, Function<Given, T> make) {
        rows.put(name, new Row<>(Signature.of(name, category, parameters, help), make));
    }

    List<Signature> signatures() {
        return rows.values().stream().map(Row::signature).toList();
    }

    Optional<Signature> signature(String name) {
        return Optional.ofNullable(rows.get(name)).map(Row::signature);
    }

    T call(String name, Arguments arguments) {
        Row<T> row = Objects.requireNonNull(rows.get(name), name);
        return row.make.apply(new Given(row.signature, arguments));
    }
}
