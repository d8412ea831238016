package io.joinlens.engine.queryset;

import io.joinlens.engine.source.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree of conditions.
 *
 * @param connector how the children combine
 * @param negated whether the whole is negated
 * @param children trees, {@link Expression.Condition}s and boolean expressions
 * @param origin where it was written
 */
public record Q(Connector connector, boolean negated, List<Expression> children, Origin origin) implements Expression {
    public Q {
        children = List.copyOf(children);
    }

    public static Q all(List<Expression> children, Origin origin) {
        return new Q(Connector.AND, false, children, origin);
    }

    /** {@code Q(path=value)}. */
    public static Q of(NamePath path, @Nullable Object value) {
        return all(List.of(new Condition(path, value, path.origin(), path.origin())), path.origin());
    }

    public Q not() {
        return new Q(connector, !negated, children, origin);
    }

    /** {@code this & other} and its like. An empty side vanishes, and a side that adds no level is spliced in. */
    public Q combine(Connector with, Q other) {
        if (children.isEmpty() || other.children.isEmpty()) {
            return children.isEmpty() ? other : this;
        }
        List<Expression> joined = new ArrayList<>();
        for (Q side : List.of(this, other)) {
            boolean flat = !side.negated && (side.connector == with || side.children.size() == 1);
            joined.addAll(flat ? side.children : List.of(side));
        }
        return new Q(with, false, joined, new Origin(origin.span().to(other.origin.span())));
    }
}
