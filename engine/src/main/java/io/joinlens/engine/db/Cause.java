package io.joinlens.engine.db;

import io.joinlens.engine.schema.Field;
import io.joinlens.engine.schema.Member;
import io.joinlens.engine.schema.Relation;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why a statement is sent.
 *
 * @param kind what sort of reason it is
 * @param member the relation or field that is loaded or written; none for a queryset of the script's own
 * @param path how the script came by the object whose member that is; for a queryset of its own, just that queryset
 * @param call what asked for the rows: a method such as {@code count} or {@code get}, or {@code len} or {@code bool};
 *     empty for a loop and the like
 */
public record Cause(Kind kind, @Nullable Member member, AccessPath path, String call) {
    /** The cause of a statement that the script spells out. */
    public static final Cause WRITTEN = of(Kind.WRITTEN, null, AccessPath.UNKNOWN);

    /** The sorts of reason. */
    public enum Kind {
        /** A queryset or a write that the script spells out. */
        WRITTEN,
        /** Reading a to-one relation, {@code entry.blog}. */
        LAZY_LOAD,
        /** A queryset of a related manager, {@code blog.entry_set.all()}. */
        RELATED_MANAGER,
        /** The same, although the relation was prefetched: {@code filter()} and the like do not use those rows. */
        PREFETCH_BYPASSED,
        /** Reading a field that {@code only()} or {@code defer()} left out. */
        DEFERRED_LOAD,
        /** One level of {@code prefetch_related()}. */
        PREFETCH,
        /** Finding, deleting or updating the rows whose foreign key, the member, points at deleted ones. */
        CASCADE
    }

    public static Cause of(Kind kind, @Nullable Member member, AccessPath path) {
        return new Cause(kind, member, path, "");
    }

    public Cause askedBy(String name) {
        return new Cause(kind, member, path, name);
    }

    /** The path from the queryset to the member as {@code prefetch_related()} takes it: {@code entry_set__tags}. */
    public String lookup() {
        return Stream.concat(path.links().stream().map(AccessPath.Link::attribute), Stream.of(attribute()))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining("__"));
    }

    /** In words, such as "lazy load of entry.blog"; empty where the script says it all. */
    public String label() {
        return switch (kind) {
            case WRITTEN -> "";
            case LAZY_LOAD, RELATED_MANAGER -> "lazy load of " + qualified();
            case PREFETCH_BYPASSED -> "lazy load of " + qualified() + ", past its prefetch";
            case DEFERRED_LOAD -> "deferred load of " + qualified();
            case PREFETCH -> "prefetch of " + attribute();
            case CASCADE -> "on_delete of " + qualified();
        };
    }

    private String qualified() {
        return member == null ? "" : member.model().name().toLowerCase(Locale.ROOT) + "." + attribute();
    }

    private String attribute() {
        if (member instanceof Relation relation) {
            return relation.accessor();
        }
        return member instanceof Field field ? field.attribute() : "";
    }
}
