package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.Chain;
import io.joinlens.engine.schema.FieldType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.layout.VBox;

/** The cards of one chain. It needs nothing but the chain, so a subquery's cards can stand inside another card. */
final class ChainView extends Editor<Chain> {
    private final ModelCard head;
    private final VBox stepPlace = Styles.with(Styles.collapsing(new VBox()), "steps");
    private final Slots<StepAt, Boolean> cards;
    private final AddBar addBar;

    ChainView(BuilderModel model) {
        super(model);
        getStyleClass().add("chain");
        head = new ModelCard(model);
        cards = new Slots<>(
                stepPlace, at -> at.conditions().isPresent(), conditions -> new StepCard(model, conditions));
        addBar = new AddBar(model);
        // A card that is being dragged passes over the buttons below.
        stepPlace.setViewOrder(-1);
        getChildren().addAll(head, stepPlace, addBar);
    }

    /** The scope of each step, and last the one after all of them. */
    static List<PathScope> scopes(BuilderModel model, Chain chain) {
        List<PathScope> scopes =
                new ArrayList<>(List.of(new PathScope(model.modelOf(chain).orElse(null), Map.of())));
        Map<String, FieldType> types = model.annotationTypes();
        chain.steps().forEach(step -> scopes.add(scopes.get(scopes.size() - 1).after(step, types)));
        return scopes;
    }

    static List<StepAt> steps(BuilderModel model, Chain chain) {
        List<PathScope> scopes = scopes(model, chain);
        return IntStream.range(0, chain.steps().size())
                .mapToObj(index -> new StepAt(chain, index, scopes.get(index)))
                .toList();
    }

    @Override
    protected void update(Chain chain) {
        head.show(chain);
        addBar.show(chain);
        stepPlace.setVisible(!chain.steps().isEmpty());
        cards.show(steps(model, chain));
    }

    @Override
    protected void focus() {
        Focus.enterNear(addBar);
    }
}
