package io.joinlens.engine.select;

import io.joinlens.engine.source.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One SELECT.
 *
 * @param distinct null, or the expressions of DISTINCT ON, which are none for a plain DISTINCT
 * @param items the select list
 * @param from the tables, in order
 * @param where the condition on rows
 * @param groupBy the grouping
 * @param having the condition on groups
 * @param tail ordering, limits and locking
 */
public record Select(
        @Nullable List<Sql> distinct,
        List<Item> items,
        List<Source> from,
        @Nullable Sql where,
        List<Group> groupBy,
        @Nullable Sql having,
        Tail tail)
        implements Sql {

    /** A select over the rows of another. */
    public static Select over(Derived inner, List<Item> items, @Nullable Sql where, Tail tail) {
        return new Select(null, items, List.of(inner), where, List.of(), null, tail);
    }

    public Select withItems(List<Item> others) {
        return new Select(distinct, others, from, where, groupBy, having, tail);
    }

    /** Gives each column a name of its own, and leaves out a lock and any sorting that picks no rows. */
    public Select asSubquery() {
        List<Item> named = new ArrayList<>();
        for (Item item : items) {
            named.add(item.name() == null ? new Item(item.value(), "#" + named.size()) : item);
        }
        boolean picks = tail.limit() != null || tail.offset() > 0 || (distinct != null && !distinct.isEmpty());
        return new Select(
                distinct,
                named,
                from,
                where,
                groupBy,
                having,
                picks ? new Tail(tail.orderBy(), tail.limit(), tail.offset(), null) : Tail.NONE);
    }

    /** An entry of the select list. */
    public record Item(Sql value, @Nullable String name) {}

    /** An entry of GROUP BY, with a sentence on what put it there. */
    public record Group(Sql value, String reason, Origin origin) {}

    /** What follows the body of a select or a compound. */
    public record Tail(
            List<Sql> orderBy,
            @Nullable Long limit,
            long offset,
            @Nullable Sql lock) {
        public static final Tail NONE = new Tail(List.of(), null, 0, null);
    }

    /** An entry of FROM. */
    public sealed interface Source {}

    /** A table with no join condition. */
    public record Table(String table, Sql.Alias alias) implements Source {}

    /** A joined table, with a sentence on why it is joined this way. */
    public record Join(Table table, boolean outer, Sql on, String reason, Origin origin) implements Source {}

    /** A subquery in FROM. */
    public record Derived(Sql query, Sql.Alias alias) implements Source {}
}
