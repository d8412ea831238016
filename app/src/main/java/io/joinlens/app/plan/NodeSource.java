package io.joinlens.app.plan;

import io.joinlens.engine.source.Span;
import io.joinlens.planviewer.NodeOrigin;
import org.jspecify.annotations.Nullable;

/**
 * The part of a script that a node of its plan does the work of.
 *
 * @param alias the joined table that the node reads or adds
 * @param code the step
 */
record NodeSource(@Nullable String alias, Span code, NodeOrigin origin) {
    static final NodeSource NONE = new NodeSource(null, Span.NONE, NodeOrigin.NONE);
}
