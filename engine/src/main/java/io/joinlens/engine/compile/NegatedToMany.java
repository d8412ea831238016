package io.joinlens.engine.compile;

import io.joinlens.engine.queryset.Connector;
import io.joinlens.engine.queryset.Expression;
import io.joinlens.engine.queryset.Lookup;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.queryset.Q;
import io.joinlens.engine.queryset.QuerySet;
import io.joinlens.engine.schema.Field;
import io.joinlens.engine.schema.Hop;
import io.joinlens.engine.source.Origin;
import io.joinlens.engine.term.Column;
import io.joinlens.engine.term.Comparison;
import io.joinlens.engine.term.Junction;
import io.joinlens.engine.term.Outer;
import io.joinlens.engine.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a negated condition on a to-many relation as a subquery. With a join, {@code exclude(entry__rating=5)}
 * would keep a blog for each of its other entries; it must ask whether <em>any</em> entry is rated 5.
 */
final class NegatedToMany {
    private NegatedToMany() {}

    /** The condition that some related row matches. The caller negates it. */
    static Junction subquery(Expression.Condition written, Route route, Scope scope) {
        Draft outer = scope.draft();
        Origin origin = written.origin();
        Draft inner = outer.other(QuerySet.of(outer.model), origin);
        inner.filteredRelations = outer.filteredRelations;
        Expression condition =
                new Expression.Condition(written.path(), fromInside(written.value()), written.valueOrigin(), origin);
        List<TableUse> walked =
                Conditions.filter(Q.all(List.of(condition), origin), Scope.of(inner, JoinReuse.of(Set.of())));

        int split = route.firstToMany();
        boolean optionalPrefix = walked.subList(1, split + 1).stream().anyMatch(TableUse::isOuter);
        Hop hop = route.legs().get(split).hop();
        Column link = startAt(inner, walked, split, hop, origin);
        NamePath owner = ownerPath(route, split, hop);

        Scope around = Scope.of(outer);
        if (scope.reuse().allows(link.alias())) {
            // The same call has joined this table already, so the question is about that very row.
            String shared = link.alias();
            Map<String, String> aliases = Subqueries.stepAside(inner, outer);
            List<Field> key = link.field().model().primaryKey();
            inner.require(same(key, aliases.getOrDefault(shared, shared), shared, origin));
        } else {
            inner.require(new Comparison(Lookup.EXACT, link, new Outer(owner, 1, origin), origin));
        }
        Junction found = Junction.all(List.of(Conditions.holds(Subqueries.exists(inner, around, origin))));
        if (!optionalPrefix) {
            return found;
        }
        Term missing = Comparison.isNull(Scope.of(outer, scope.reuse()).readField(owner), true, origin);
        return found.plus(Connector.OR, missing);
    }

    private static @Nullable Object fromInside(@Nullable Object value) {
        if (value instanceof Expression.OuterRef outer) {
            return new Expression.OuterRef(outer.path(), outer.depth() + 1, outer.origin());
        }
        return value instanceof Expression.F field ? new Expression.OuterRef(field.path(), 1, field.origin()) : value;
    }

    /** Drops the tables that the outer query has itself, and returns the column that ties the rest to it. */
    private static Column startAt(Draft inner, List<TableUse> walked, int split, Hop hop, Origin origin) {
        TableUse many = walked.get(split + 1);
        boolean keepsOwner = many.isOuter() || many.filtered != null;
        walked.subList(0, keepsOwner ? split : split + 1).forEach(table -> table.needs--);
        inner.tables.needed().get(0).parent = null;
        return keepsOwner
                ? Column.of(walked.get(split).alias, hop.from(), origin)
                : Column.of(many.alias, hop.to(), origin);
    }

    /** The path, in the outer query, of the key that the to-many rows point at. */
    private static NamePath ownerPath(Route route, int split, Hop hop) {
        List<String> names = new ArrayList<>(
                route.path().names().subList(0, route.legs().get(split).name()));
        names.add(hop.from().name());
        return route.path().withText(String.join(NamePath.SEPARATOR, names));
    }

    private static Term same(List<Field> key, String innerAlias, String outerAlias, Origin origin) {
        Function<String, Term> in = alias -> Column.of(alias, key, origin);
        return new Comparison(Lookup.EXACT, in.apply(innerAlias), in.apply(outerAlias), origin);
    }
}
