package io.joinlens.app.builder;

import io.joinlens.engine.chain.Chain;
import io.joinlens.engine.chain.ChainStep;
import io.joinlens.engine.chain.Condition.Connector;
import io.joinlens.engine.chain.Condition.Group;
import io.joinlens.engine.chain.ConditionNode;
import io.joinlens.engine.chain.FilterCalls;
import io.joinlens.engine.chain.StepKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** What can be done to a whole step, from its menu, its links or the keyboard. */
final class StepActions {
    private static final KeyCombination UP = KeyCombination.valueOf("Alt+Up");
    private static final KeyCombination DOWN = KeyCombination.valueOf("Alt+Down");
    private static final KeyCombination TOGGLE = KeyCombination.valueOf("Shortcut+Slash");
    private static final KeyCombination REMOVE = KeyCombination.valueOf("Alt+Delete");

    /** What a card is found by after an edit, which may have changed the indentation within its step. */
    record Subject(String code) {
        Subject {
            code = code.replaceAll("\\s", "");
        }

        Subject(ChainStep step) {
            this(step.code());
        }
    }

    private final BuilderModel model;
    private final Supplier<StepAt> shown;

    StepActions(BuilderModel model, Supplier<StepAt> shown) {
        this.model = model;
        this.shown = shown;
    }

    List<MenuItem> menuItems() {
        ChainStep step = shown.get().step();
        List<MenuItem> items = new ArrayList<>(List.of(
                item("Move Up", UP, index() > 0, () -> moveTo(index() - 1)),
                item("Move Down", DOWN, index() + 1 < chain().steps().size(), () -> moveTo(index() + 1)),
                item(step.isOn() ? "Switch Off" : "Switch On", TOGGLE, true, this::toggle),
                new SeparatorMenuItem()));
        if (step.isOn() && step.kind() == StepKind.FILTER) {
            items.addAll(filterItems(step));
        }
        items.add(item(
                "Show in Code",
                null,
                step.isOn(),
                () -> model.document().reveal(shown.get().step().span())));
        items.add(item("Remove", REMOVE, true, this::remove));
        return items;
    }

    private List<MenuItem> filterItems(ChainStep step) {
        FilterCalls calls = chain().filterCalls();
        String opposite = step.name().equals("filter") ? "exclude" : "filter";
        boolean several =
                step.conditions().filter(root -> root.members().size() > 1).isPresent();
        return List.of(
                item(
                        "Merge into the Call Above",
                        null,
                        calls.mergeTarget(index()).isPresent(),
                        this::merge),
                item("Split into Chained Calls", null, calls.canSplit(index()), this::split),
                item("Match Any Condition", null, several, this::matchAny),
                item("Change to " + opposite + "()", null, true, () -> rename(opposite)),
                new SeparatorMenuItem());
    }

    private static MenuItem item(String text, @Nullable KeyCombination keys, boolean enabled, Runnable action) {
        MenuItem item = Controls.item(text, action);
        item.setAccelerator(keys);
        item.setDisable(!enabled);
        return item;
    }

    void press(KeyEvent key) {
        if (UP.match(key) || DOWN.match(key)) {
            moveTo(index() + (UP.match(key) ? -1 : 1));
        } else if (TOGGLE.match(key)) {
            toggle();
        } else if (REMOVE.match(key)) {
            remove();
        } else {
            return;
        }
        key.consume();
    }

    void moveTo(int place) {
        if (place >= 0 && place < chain().steps().size()) {
            model.applyAndFocus(
                    chain().move(index(), place), new Subject(shown.get().step()));
        }
    }

    void toggle() {
        model.apply(chain().setOn(index(), !shown.get().step().isOn()));
    }

    void merge() {
        model.apply(chain().filterCalls().merge(index()));
    }

    void split() {
        model.apply(chain().filterCalls().split(index()));
    }

    private void remove() {
        model.apply(chain().remove(index()));
    }

    private void matchAny() {
        ConditionNode root = shown.get().step().conditions().orElseThrow();
        model.apply(root.replace(new Group(Connector.ANY, false, ((Group) root.condition()).members())));
    }

    private void rename(String method) {
        ChainStep step = shown.get().step();
        model.apply(chain().replace(
                        index(),
                        "." + method + step.code().substring(1 + step.name().length())));
    }

    private Chain chain() {
        return shown.get().chain();
    }

    private int index() {
        return shown.get().index();
    }
}
