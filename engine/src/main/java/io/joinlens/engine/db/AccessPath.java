package io.joinlens.engine.db;

import io.joinlens.engine.schema.Relation;
import io.joinlens.engine.source.Span;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a script came by an object: from which queryset, and along which relations from that queryset's rows.
 *
 * @param queryset the code of that queryset, up to its last chained call; unknown for an object made by the script
 * @param links the relations followed, in order
 */
public record AccessPath(Span queryset, List<Link> links) {
    public static final AccessPath UNKNOWN = from(Span.NONE);

    /** A loop can follow {@code author.mentor} without end, and no one would write such a path. */
    private static final int LONGEST = 32;

    public AccessPath {
        links = List.copyOf(links);
    }

    /**
     * One relation on the way.
     *
     * @param attribute what the script reads: the relation's accessor, or a {@code to_attr}
     * @param loading how the related objects were loaded
     * @param source the code that loaded them: the attribute, the related manager's queryset or the prefetch's name
     */
    public record Link(Relation relation, String attribute, Loading loading, Span source) {}

    /** How the objects at the end of a link were loaded. */
    public enum Loading {
        LAZY,
        SELECTED,
        PREFETCHED
    }

    public static AccessPath from(Span queryset) {
        return new AccessPath(queryset, List.of());
    }

    /** This path and one link more. A path that grows too long starts afresh at that link's source. */
    public AccessPath then(Link link) {
        return links.size() == LONGEST
                ? from(link.source())
                : new AccessPath(
                        queryset, Stream.concat(links.stream(), Stream.of(link)).toList());
    }
}
