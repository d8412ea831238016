package io.joinlens.engine.source;

import org.jspecify.annotations.Nullable;

/**
 * Where a node of a tree was written. All origins are equal to one another, so that trees compare by what they say and
 * not by where: {@code order_by(Lower("name"))} must recognise the annotation {@code Lower("name")}.
 *
 * @param span the place in the script
 */
public record Origin(Span span) {
    public static final Origin NONE = new Origin(Span.NONE);

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
