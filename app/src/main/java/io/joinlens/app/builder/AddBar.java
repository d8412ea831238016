package io.joinlens.app.builder;

import io.joinlens.engine.chain.Chain;
import io.joinlens.engine.chain.StepKind;
import io.joinlens.engine.vocabulary.QuerySetMethods;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;

/** The buttons under the cards that add a step. Those that need a field ask for it first. */
final class AddBar extends Editor<Chain> {
    private final MenuButton more = Controls.dropdown("Add another step", this::moreSteps);

    AddBar(BuilderModel model) {
        super(model);
        getStyleClass().add("add-bar");
        more.setText("+ more");
        getChildren()
                .add(new WrappingRow(
                        button("filter", "filter"),
                        button("annotate", "annotate"),
                        button("prefetch", "prefetch_related"),
                        button("order", "order_by"),
                        more));
    }

    @Override
    protected void update(Chain chain) {
        setDisable(model.modelOf(chain).isEmpty());
    }

    private Button button(String word, String method) {
        Button button = Controls.button("+ " + word, "Add " + method, anchor -> pick(anchor, method));
        QuerySetMethods.signature(method).ifPresent(signature -> button.setTooltip(new Tooltip(signature.help())));
        return button;
    }

    private List<MenuItem> moreSteps() {
        return List.of(
                picking("exclude", "Drop the rows that match…"),
                picking("select_related", "Load a relation by a join…"),
                plain("[:10]", "[a:b]", "Take a slice of the rows"),
                plain(".distinct()", "distinct", "Remove repeated rows"),
                plain(".reverse()", "reverse", "Turn the ordering round"),
                picking("values", "Give dicts of fields…"),
                picking("values_list", "Give tuples of fields…"),
                new SeparatorMenuItem(),
                plain(".count()", "count", "End with the number of rows"),
                plain(".exists()", "exists", "End with whether there is a row"),
                plain(".first()", "first", "End with the first row"),
                plain(".last()", "last", "End with the last row"),
                picking("get", "End with the one row that matches…"),
                picking("aggregate", "End with a total over all rows…"));
    }

    private MenuItem plain(String code, String python, String text) {
        return Controls.item(text, python, () -> steps().add(code));
    }

    /** The picker waits until the menu has closed, whose closing would otherwise take it along. */
    private MenuItem picking(String method, String text) {
        return Controls.item(text, method, () -> Platform.runLater(() -> pick(more, method)));
    }

    private void pick(Node anchor, String method) {
        PathUse use = ArgumentsEditor.use(StepKind.of(method));
        PathPicker.show(anchor, steps().scopeFor(method), use, path -> steps().add(method, path));
    }

    private NewSteps steps() {
        return new NewSteps(model, shown());
    }
}
