package io.joinlens.engine.queryset;

/**
 * An expression and the name under which it is annotated or aggregated.
 *
 * @param name the name, which was made up if it is like {@code authors__count}
 * @param expression what is computed
 */
public record Named(NamePath name, Expression expression) {}
