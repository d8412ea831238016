package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.Condition;
import io.joinlens.engine.chain.Condition.Comparison;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.queryset.Lookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;

/** Path, lookup and value: "entry › headline contains Lennon". */
final class ComparisonRow extends Row<ConditionAt> {
    private final PathButton path;
    private final MenuButton lookup = Styles.with(Controls.dropdown("Lookup", this::lookupItems), "lookup");
    private final ValueEditor value;

    /** The condition whose plain value the user has asked to see as code. */
    private @Nullable Comparison asCode;

    ComparisonRow(BuilderModel model) {
        super(model, "condition");
        path = new PathButton(
                model,
                () -> new PathChoices(shown().scope(), PathUse.VALUE),
                picked -> change(criterion().withPath(picked)));
        value = WrappingRow.growing(new ValueEditor(model, problem, this::setValue));
        controls.getChildren().addAll(path, lookup, value);
    }

    private Comparison comparison() {
        return (Comparison) shown().node().condition();
    }

    private Criterion criterion() {
        return Criterion.of(shown().scope(), comparison());
    }

    @Override
    protected void update(ConditionAt at) {
        Criterion criterion = criterion();
        Expr.Argument keyword = at.node().keyword().orElseThrow();
        path.show(criterion.path(), Objects.requireNonNull(keyword.name()).span());
        lookup.setText(criterion.lookup().label());
        String name = "Value of " + PathOption.display(criterion.path());
        value.show(new ValueAt(
                criterion.value(),
                criterion.type(),
                valueKind(criterion),
                name,
                keyword.value().span()));
    }

    private ValueAt.Kind valueKind(Criterion criterion) {
        return comparison().equals(asCode)
                ? ValueAt.Kind.CODE
                : ValueAt.kindOf(
                        criterion.value(), criterion.type(), criterion.lookup().operand());
    }

    private List<MenuItem> lookupItems() {
        Criterion criterion = criterion();
        List<MenuItem> items = new ArrayList<>();
        for (Lookup offered : criterion.lookups()) {
            items.add(Controls.item(
                    offered.label(), offered.keyword(), () -> change(criterion().withLookup(offered))));
        }
        items.add(new SeparatorMenuItem());
        items.add(Controls.item(
                "Negate this condition",
                () -> model.applyAndFocus(shown().node().replace(Condition.Group.not(comparison())), comparison())));
        items.add(
                valueKind(criterion) == ValueAt.Kind.CODE
                        ? Controls.item("Use a plain value", this::usePlainValue)
                        : Controls.item("Write the value as code", () -> showAsCode(comparison())));
        return items;
    }

    private void usePlainValue() {
        if (comparison().equals(asCode)) {
            showAsCode(null);
        } else {
            change(criterion().withPlainValue());
        }
    }

    private void showAsCode(@Nullable Comparison comparison) {
        asCode = comparison;
        update(shown());
        focus();
    }

    private void change(Comparison changed) {
        model.applyAndFocus(shown().node().replace(changed), changed);
    }

    private void setValue(String code, boolean typed) {
        TextEdit edit = shown().node().replace(new Comparison(comparison().key(), code));
        if (typed) {
            model.type(edit);
        } else {
            model.apply(edit);
        }
    }

    @Override
    protected Object subject(ConditionAt at) {
        return at.node().condition();
    }

    @Override
    protected void focus() {
        Focus.enter(value);
    }

    @Override
    protected TextEdit removal() {
        return shown().node().remove();
    }
}
