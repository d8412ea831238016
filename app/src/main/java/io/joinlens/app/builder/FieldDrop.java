package io.joinlens.app.builder;

import io.joinlens.engine.chain.Condition;
import io.joinlens.engine.schema.Member;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.MouseDragEvent;

/**
 * Takes fields that are dragged from the model tree. The drag is a full press-drag-release gesture, whose source node
 * has the field among its properties, under {@code Member.class}.
 */
final class FieldDrop {
    private static final PseudoClass TARGET = PseudoClass.getPseudoClass("drop-target");

    private FieldDrop() {}

    /** Marks the node while a field is over it, and over no inner target. A drop that is not taken goes outwards. */
    static void accept(Node node, Predicate<Member> drop) {
        node.addEventFilter(MouseDragEvent.MOUSE_DRAG_OVER, drag -> node.pseudoClassStateChanged(TARGET, false));
        node.addEventHandler(
                MouseDragEvent.MOUSE_DRAG_OVER,
                drag -> dragged(drag).ifPresent(member -> {
                    node.pseudoClassStateChanged(TARGET, true);
                    drag.consume();
                }));
        node.addEventHandler(MouseDragEvent.MOUSE_DRAG_EXITED, drag -> node.pseudoClassStateChanged(TARGET, false));
        node.addEventHandler(MouseDragEvent.MOUSE_DRAG_RELEASED, drag -> {
            node.pseudoClassStateChanged(TARGET, false);
            if (dragged(drag).filter(drop).isPresent()) {
                drag.consume();
            }
        });
    }

    /** Adds a condition on the field to a group, and tells whether any relation leads there. */
    static boolean addTo(BuilderModel model, ConditionAt group, Member member) {
        Optional<Condition> condition = group.scope().pathTo(member).map(path -> Criterion.start(group.scope(), path));
        condition.ifPresent(added -> model.applyAndFocus(group.node().add(added), added));
        return condition.isPresent();
    }

    private static Optional<Member> dragged(MouseDragEvent drag) {
        return drag.getGestureSource() instanceof Node source
                        && source.getProperties().get(Member.class) instanceof Member member
                ? Optional.of(member)
                : Optional.empty();
    }
}
