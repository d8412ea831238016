package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.CallArguments;
import io.joinlens.engine.chain.PrefetchTree;
import io.joinlens.engine.python.Literals;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The body of {@code prefetch_related()}: a tree of relations, and below it the arguments that are no lookups. */
final class PrefetchEditor extends Editor<StepAt> {
    private final VBox otherPlace = Styles.with(Styles.collapsing(new VBox()), "arguments");
    private final Slots<PrefetchRow.BranchAt, Boolean> branches;
    private final Slots<ArgumentAt, Boolean> others;

    PrefetchEditor(BuilderModel model) {
        super(model);
        getStyleClass().add("arguments");
        branches = new Slots<>(this, branch -> true, any -> new PrefetchRow(model));
        others = new Slots<>(otherPlace, argument -> true, any -> new ArgumentCodeRow(model));
        getChildren().addAll(otherPlace, Controls.link("+ relation", "Add relation", this::add));
    }

    private CallArguments arguments() {
        return shown().step().arguments().orElseThrow();
    }

    @Override
    protected void update(StepAt at) {
        CallArguments arguments = arguments();
        PrefetchTree tree = new PrefetchTree(arguments);
        branches.show(tree.branches().stream()
                .map(branch -> new PrefetchRow.BranchAt(tree, branch, at.scope()))
                .toList());
        others.show(tree.others().stream()
                .map(index -> new ArgumentAt(arguments, index, at.scope()))
                .toList());
        otherPlace.setVisible(!tree.others().isEmpty());
    }

    private void add(Node anchor) {
        PathPicker.show(
                anchor,
                shown().scope(),
                PathUse.PREFETCH,
                path -> model.applyAndFocus(arguments().add(Literals.of(path)), Literals.of(path)));
    }
}
