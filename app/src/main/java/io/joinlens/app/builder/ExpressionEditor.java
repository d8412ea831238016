package io.joinlens.app.builder;

import io.joinlens.app.theme.MenuItems;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.Calculation;
import io.joinlens.engine.python.BinaryOp;
import io.joinlens.engine.schema.FieldKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The place of an expression, which holds the editor that fits its present code, and the menu that reshapes it. */
final class ExpressionEditor extends ExpressionPart {
    private final HBox line = Styles.with(new HBox(), "expression");
    private final Slots<ExpressionAt, ExpressionAt.Shape> slot;
    private final Button menu =
            Styles.with(Controls.icon(Feather.MORE_VERTICAL, "Change this value", this::showMenu), "reshape");

    /** The expression that the user has asked to see as code. */
    private @Nullable String asCode;

    ExpressionEditor(BuilderModel model, Problem problem) {
        super(model);
        slot = new Slots<>(line, this::shapeOf, shape -> switch (shape) {
            case FIELD -> new SimpleParts.FieldName(model);
            case CONSTANT -> new SimpleParts.Constant(model, problem);
            case TYPE -> new SimpleParts.TypeName(model);
            case CODE -> new SimpleParts.Code(model, problem);
            case FUNCTION -> new FunctionEditor(model, problem, this::menuItems);
            case CALCULATION -> new CalculationEditor(model, problem, this::menuItems);
            case CONDITIONS -> new NestedParts.Conditions(model);
            case QUERYSET -> new NestedParts.Rows(model);
            case SORT_KEY -> new SortKeyEditor(model, problem);
            case FRAME -> new FrameEditor(model, problem);
        });
        line.getChildren().add(Styles.collapsing(menu));
        getChildren().add(line);
    }

    private ExpressionAt.Shape shapeOf(ExpressionAt at) {
        return at.node().code().equals(asCode) ? ExpressionAt.Shape.CODE : at.shape();
    }

    @Override
    protected void update(ExpressionAt at) {
        slot.show(List.of(at));
        gather(line.getChildren());
        ExpressionAt.Shape shape = shapeOf(at);
        boolean ownMenu = shape == ExpressionAt.Shape.FUNCTION || shape == ExpressionAt.Shape.CALCULATION;
        menu.setVisible(!ownMenu && (at.place().takesAnything() || shape != at.shape()));
    }

    private void showMenu() {
        Controls.showMenu(menu, menuItems());
    }

    private List<MenuItem> menuItems() {
        ExpressionAt at = shown();
        List<MenuItem> items = new ArrayList<>();
        if (at.place().takesAnything()) {
            items.add(Controls.opening("Put it inside a function…", "f(x)", this::wrap));
            items.add(MenuItems.of("Calculate with it", "x + 1", this::calculate));
            NewExpressions fresh = new NewExpressions(
                    model,
                    this,
                    at.scope(),
                    at.place(),
                    (code, subject) -> shown().apply(model, shown().replace(code), subject));
            items.add(Controls.submenu("Replace it with", fresh.menuItems()));
        }
        if (shapeOf(at) != at.shape()) {
            items.add(MenuItems.of("Show it as controls", () -> showAsCode(null)));
        } else if (at.shape() != ExpressionAt.Shape.CODE) {
            items.add(MenuItems.of(
                    "Write it as code", () -> showAsCode(shown().node().code())));
        }
        if (at.node().canRemove()) {
            items.add(MenuItems.of("Remove it", () -> model.apply(shown().node().remove())));
        }
        return items;
    }

    private void showAsCode(@Nullable String code) {
        asCode = code;
        model.redraw();
        focus();
    }

    private void wrap() {
        FunctionChoice.WRAPPERS.show(this, shown().scope(), function -> {
            Place inner = Place.of(function, NewCalls.subject(function).orElseThrow());
            replace(NewCalls.write(function, List.of(shown().movedTo(inner)), LikelyType.of(shown()), Map.of()));
        });
    }

    private void calculate() {
        FieldKind type = LikelyType.of(shown());
        String step = type.isA(FieldKind.DATE) || type == FieldKind.DURATION ? "timedelta(days=1)" : "1";
        apply(shown().replace(Calculation.write(shown().movedTo(Place.OPERAND), BinaryOp.ADD, step)), step);
    }

    @Override
    protected Object subject(ExpressionAt at) {
        return new ExpressionAt.Subject(at.node().code());
    }
}
