package io.joinlens.app.builder;

import io.joinlens.app.theme.MenuItems;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.Condition;
import io.joinlens.engine.chain.Condition.Comparison;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.queryset.Lookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Path, lookup and value: "entry › headline contains Lennon". */
final class ComparisonRow extends ConditionRow {
    private final PathButton path;
    private final MenuButton lookup = Styles.with(Controls.dropdown("Lookup", this::lookupItems), "lookup");
    private final ValueEditor value;
    private final ExpressionEditor expression;
    private final VBox expressionLines = new VBox();

    /** The condition whose plain value the user has asked to see as code. */
    private @Nullable Comparison asCode;

    ComparisonRow(BuilderModel model) {
        super(model, "condition");
        path = new PathButton(
                model,
                () -> new PathChoices(shown().scope(), PathUse.VALUE),
                picked -> change(criterion().withPath(picked)));
        value = WrappingRow.growing(new ValueEditor(model, problem, this::setValue));
        expression = new ExpressionEditor(model, problem);
        controls.getChildren().addAll(path, lookup, Styles.collapsing(value), Styles.collapsing(expression));
        getChildren().add(Styles.collapsing(expressionLines));
        expressionLines.getChildren().add(expression.below);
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
        ExpressionAt computed = new ExpressionAt(
                at.node().expression().orElseThrow(), Place.OPERAND, at.scope(), criterion.kind(), null);
        boolean isComputed = !comparison().equals(asCode)
                && valueKind(criterion) == ValueAt.Kind.CODE
                && computed.shape() != ExpressionAt.Shape.CODE;
        value.setVisible(!isComputed);
        expression.setVisible(isComputed);
        if (isComputed) {
            expression.show(computed);
        }
        expressionLines.setVisible(isComputed && expression.below.isVisible());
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
            items.add(MenuItems.of(
                    offered.label(), offered.keyword(), () -> change(criterion().withLookup(offered))));
        }
        items.add(new SeparatorMenuItem());
        items.add(Controls.submenu("Compare with", comparands()));
        items.add(MenuItems.of(
                "Negate this condition",
                () -> model.applyAndFocus(shown().node().replace(Condition.Group.not(comparison())), comparison())));
        items.add(
                valueKind(criterion) == ValueAt.Kind.CODE
                        ? MenuItems.of("Use a plain value", this::usePlainValue)
                        : MenuItems.of("Write the value as code", () -> showAsCode(comparison())));
        return items;
    }

    private List<MenuItem> comparands() {
        List<MenuItem> items = new ArrayList<>(
                comparingWith((code) -> criterion().withExpression(code)).menuItems());
        items.add(Controls.opening(
                "Any value of another queryset…",
                "__in",
                comparingWith(code -> criterion().among(code))::column));
        return items;
    }

    private NewExpressions comparingWith(Function<String, Comparison> comparison) {
        return new NewExpressions(
                model, lookup, shown().scope(), Place.OPERAND, (code, subject) -> change(comparison.apply(code)));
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
        model.apply(shown().node().replace(new Comparison(comparison().key(), code)), typed);
    }

    @Override
    protected Object subject(ConditionAt at) {
        return at.node().condition();
    }

    @Override
    protected void focus() {
        Focus.enter(value.isVisible() ? value : expression);
    }
}
