package io.joinlens.engine.python;

import io.joinlens.engine.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A part of a syntax tree. Every node is a record. */
public interface Node {
    Span span();

    /** The nodes directly inside this one, in the order of the text. */
    default List<Node> children() {
        return NodeParts.of(this);
    }

    /** This node and all inside it, each before its children, in the order of the text. */
    default List<Node> descendants() {
        List<Node> found = new ArrayList<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            found.add(node);
            List<Node> children = node.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                waiting.push(children.get(i));
            }
        }
        return found;
    }
}
