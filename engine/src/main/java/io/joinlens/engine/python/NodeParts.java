package io.joinlens.engine.python;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a node's children among its record components, so that no kind of node can forget one. */
final class NodeParts {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .filter(part -> part.getType() == List.class || Node.class.isAssignableFrom(part.getType()))
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
    };

    private NodeParts() {}

    static List<Node> of(Node node) {
        List<Node> children = new ArrayList<>();
        for (Method accessor : ACCESSORS.get(node.getClass())) {
            Object part = read(accessor, node);
            if (part instanceof Node child) {
                children.add(child);
            } else if (part instanceof List<?> list) {
                list.forEach(child -> children.add((Node) child));
            }
        }
        return children;
    }

    private static @Nullable Object read(Method accessor, Node node) {
        try {
            return accessor.invoke(node);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + accessor, e);
        }
    }
}
