package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Identifier;
import io.joinlens.engine.python.SyntaxTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An expression taken apart into what it starts from and the calls and subscripts applied to that.
 *
 * @param head a manager such as {@code Blog.objects}, a variable, or anything else that the steps apply to
 * @param links one node for each step, which covers the head and the steps up to that one
 */
record Spine(Expr head, List<Expr> links) {
    static Spine of(SyntaxTree tree, Expr whole) {
        Deque<Expr> links = new ArrayDeque<>();
        Expr node = whole;
        while (links.isEmpty() || tree.outerSpan(node).equals(node.span())) {
            Expr receiver = receiver(node, links.isEmpty());
            if (receiver == null) {
                break;
            }
            links.addFirst(node);
            node = receiver;
        }
        return new Spine(node, List.copyOf(links));
    }

    /** An attribute with steps after it, as in {@code blog.entry_set.all()}, starts a queryset of its own. */
    private static @Nullable Expr receiver(Expr node, boolean isLast) {
        if (node instanceof Expr.Subscript subscript) {
            return subscript.value();
        }
        if (node instanceof Expr.Call call && call.function() instanceof Expr.Attribute method) {
            return method.span().start() == call.span().start() ? method.value() : null;
        }
        return node instanceof Expr.Attribute attribute && isLast && !isManager(node) ? attribute.value() : null;
    }

    static boolean isManager(Expr node) {
        return node instanceof Expr.Attribute attribute
                && Set.of("objects", "_default_manager")
                        .contains(attribute.name().text());
    }

    /** The name of a link's method or attribute; a subscript has none. */
    static Optional<Identifier> identifier(Expr link) {
        Expr named = link instanceof Expr.Call call ? call.function() : link;
        return named instanceof Expr.Attribute attribute ? Optional.of(attribute.name()) : Optional.empty();
    }

    static String name(Expr link) {
        return identifier(link).map(Identifier::text).orElse(StepKind.SUBSCRIPT);
    }

    Expr whole() {
        return links.isEmpty() ? head : links.get(links.size() - 1);
    }
}
