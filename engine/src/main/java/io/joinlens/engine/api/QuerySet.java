package io.joinlens.engine.api;

import io.joinlens.engine.vocabulary.QuerySetMethods;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Django queryset. It is immutable and keeps no results: each method that reads sends its statements again. What
 * Django would refuse throws a {@link JoinLensException} from {@link #sql()} or from the method that reads.
 */
public final class QuerySet {
    private final JoinLens lens;
    private final Code code;

    QuerySet(JoinLens lens, Code code) {
        this.lens = lens;
        this.code = code;
    }

    /** Keeps the rows that meet one condition, such as {@code filter("entry__rating__gte", 4)}. */
    public QuerySet filter(String path, @Nullable Object value) {
        return filter(Expressions.kw(path, value));
    }

    /** Keeps the rows that meet all conditions. Those of one call share their to-many joins. */
    public QuerySet filter(Argument... conditions) {
        return then("filter", (Object[]) conditions);
    }

    /** Drops the rows that meet one condition. */
    public QuerySet exclude(String path, @Nullable Object value) {
        return exclude(Expressions.kw(path, value));
    }

    /** Drops the rows that meet all conditions. */
    public QuerySet exclude(Argument... conditions) {
        return then("exclude", (Object[]) conditions);
    }

    /** Adds computed values to each row. */
    public QuerySet annotate(Argument... annotations) {
        return then("annotate", (Object[]) annotations);
    }

    /** Names computed values without selecting them. */
    public QuerySet alias(Argument... annotations) {
        return then("alias", (Object[]) annotations);
    }

    /** Sorts by paths, which may start with a minus, and by expressions. */
    public QuerySet orderBy(Object... keys) {
        return then("order_by", keys);
    }

    /** Removes repeated rows, or keeps the first row for each value of these paths. */
    public QuerySet distinct(String... paths) {
        return then("distinct", (Object[]) paths);
    }

    /** Selects these paths and named expressions. An aggregate annotated afterwards groups by them. */
    public QuerySet values(Object... selected) {
        return then("values", selected);
    }

    /** Loads to-one relations by joins. */
    public QuerySet selectRelated(String... paths) {
        return then("select_related", (Object[]) paths);
    }

    /** Loads relations with a query each, given as paths or {@link Expressions#prefetch}. */
    public QuerySet prefetchRelated(Object... lookups) {
        return then("prefetch_related", lookups);
    }

    /** The rows of this queryset and the others, without repeats. */
    public QuerySet union(QuerySet... others) {
        return then("union", (Object[]) others);
    }

    /** The rows that the others have too. */
    public QuerySet intersection(QuerySet... others) {
        return then("intersection", (Object[]) others);
    }

    /** The rows that the others do not have. */
    public QuerySet difference(QuerySet... others) {
        return then("difference", (Object[]) others);
    }

    /**
     * Any of Django's methods that return a queryset, by its Python name: {@code then("dates", "pub_date", "year")},
     * {@code then("only", "name")}, {@code then("union", other, kw("all", true))}.
     */
    public QuerySet then(String method, @Nullable Object... arguments) {
        Expressions.requireKnown(method, QuerySetMethods.signatures());
        return new QuerySet(lens, code.method(method, arguments));
    }

    /** The objects that a statement of your own selects, with {@code %s} for each parameter. */
    public QuerySet raw(String sql, @Nullable Object... parameters) {
        return new QuerySet(lens, code.method("raw", sql, Arrays.asList(parameters)));
    }

    /** {@code [start:stop]}. */
    public QuerySet slice(long start, long stop) {
        return new QuerySet(lens, new Code(asValue().operand() + "[" + start + ":" + stop + "]"));
    }

    /** {@code this & other}. */
    public QuerySet and(QuerySet other) {
        return new QuerySet(lens, asValue().infix("&", other));
    }

    /** {@code this | other}. */
    public QuerySet or(QuerySet other) {
        return new QuerySet(lens, asValue().infix("|", other));
    }

    /** The statement that Django sends to PostgreSQL, or nothing where it knows that there are no rows. */
    public Optional<String> sql() {
        return lens.sql(toString());
    }

    /**
     * The rows. An object or a row of {@code values()} is a map; an object's has its columns, its annotations, and the
     * relations that were loaded with it. A tuple, as a list, or a lone value is under the key {@code "value"}.
     */
    public List<Map<String, @Nullable Object>> list() {
        List<?> rows = (List<?>) Objects.requireNonNull(lens.run(toString()));
        return rows.stream().map(QuerySet::row).toList();
    }

    /** The first row, by the primary key if there is no ordering. */
    public Optional<Map<String, @Nullable Object>> first() {
        return Optional.ofNullable(read("first")).map(QuerySet::row);
    }

    /** The only row that meets the conditions; none or several are an error. */
    public Map<String, @Nullable Object> get(Argument... conditions) {
        return row(read("get", (Object[]) conditions));
    }

    /** How many rows there are, repeats included. */
    public long count() {
        return (Long) Objects.requireNonNull(read("count"));
    }

    /** Whether there is a row. */
    public boolean exists() {
        return Boolean.TRUE.equals(read("exists"));
    }

    /** Aggregates over all rows, by name. */
    public Map<String, @Nullable Object> aggregate(Argument... aggregates) {
        return row(read("aggregate", (Object[]) aggregates));
    }

    private @Nullable Object read(String method, Object... arguments) {
        return lens.run(code.method(method, arguments).text());
    }

    private static Map<String, @Nullable Object> row(@Nullable Object value) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, item) -> row.put(String.valueOf(name), item));
        } else {
            row.put("value", value);
        }
        return Collections.unmodifiableMap(row);
    }

    /** A bare manager has a queryset's methods, but is not one. */
    Code asValue() {
        return code.text().matches("[^.]+\\.objects") ? code.method("all") : code;
    }

    /** The queryset in Python, as it would be written in a script or a Django project. */
    @Override
    public String toString() {
        return asValue().text();
    }
}
