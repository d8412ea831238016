package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.Chain;
import io.joinlens.engine.chain.ConditionNode;
import java.util.List;
import javafx.scene.control.Label;

/** The editors of expressions that hold what the cards are made of: conditions, or a whole chain. */
final class NestedParts {
    private NestedParts() {}

    static final class Conditions extends ExpressionPart {
        private final Label word = Styles.collapsing(Styles.label("whether", Styles.MUTED, "word"));
        private final GroupEditor group;

        Conditions(BuilderModel model) {
            super(model);
            group = new GroupEditor(model);
            getChildren().add(word);
            FieldDrop.accept(group, member -> FieldDrop.addTo(model, group.shown(), member));
            gather(List.of(), group);
        }

        @Override
        protected void update(ExpressionAt at) {
            word.setVisible(at.place().takesAnything());
            ConditionNode root = at.place() == Place.BRANCH
                    ? at.node().function().orElseThrow().branchConditions()
                    : at.node().conditions();
            group.show(new ConditionAt(root, at.scope()));
        }
    }

    static final class Rows extends ExpressionPart {
        private final ModelButton name;
        private final ChainView cards;

        Rows(BuilderModel model) {
            super(model);
            name = new ModelButton(model);
            cards = Styles.with(new ChainView(model), "nested");
            getChildren().add(name);
            gather(List.of(), cards);
        }

        @Override
        protected void update(ExpressionAt at) {
            Chain chain = at.node().queryset().orElseThrow();
            name.show(chain);
            cards.show(new ChainAt(
                    chain, at.scope().subquery(model.namedModel(chain).orElse(null))));
        }
    }
}
