package io.joinlens.app.builder;

import io.joinlens.app.theme.MenuItems;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.ExpressionNode;
import io.joinlens.engine.chain.FunctionCall;
import io.joinlens.engine.chain.ValueForm;
import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;

/** The frame of a window: its two ends, counted from the current row in rows or in value. */
final class FrameEditor extends ExpressionPart {
    private static final String ROWS = "RowRange";
    private static final String VALUES = "ValueRange";
    private static final String OPEN = "None";
    private static final Pattern OFFSET = Pattern.compile("-?\\d{1,18}");

    private final MenuButton unit = Controls.dropdown(
            "Frame",
            () -> List.of(
                    MenuItems.of("rows", ROWS, () -> replace(code(ROWS, end("start"), end("end")))),
                    MenuItems.of("values", VALUES, () -> replace(code(VALUES, end("start"), end("end"))))));
    private final InputField start;
    private final InputField end;

    FrameEditor(BuilderModel model, Problem problem) {
        super(model);
        start = InputField.live(problem, typed -> write(offset(typed), end("end")));
        end = InputField.live(problem, typed -> write(end("start"), offset(typed)));
        describe(start, "first", "Start of the frame");
        describe(end, "last", "End of the frame");
        getChildren().add(new WrappingRow(unit, start, Styles.label("to", Styles.MUTED), end));
    }

    private static void describe(InputField field, String prompt, String name) {
        field.setPromptText(prompt);
        field.setAccessibleText(name);
        field.setPrefColumnCount(3);
        field.setTooltip(new Tooltip("0 is the current row, -2 is two before it, and an empty end is open."));
    }

    static boolean fits(ExpressionNode node) {
        return node.function()
                .filter(call -> call.name().equals(ROWS) || call.name().equals(VALUES))
                .filter(call -> call.find("exclusion").isEmpty())
                .filter(call -> call.given().stream()
                        .map(bound -> bound.value().code())
                        .allMatch(code ->
                                code.equals(OPEN) || OFFSET.matcher(code).matches()))
                .isPresent();
    }

    private FunctionCall call() {
        return shown().node().function().orElseThrow();
    }

    private String end(String name) {
        return call().find(name).map(ExpressionNode::code).orElse(OPEN);
    }

    private static String offset(String typed) {
        if (!typed.isBlank() && !OFFSET.matcher(typed.strip()).matches()) {
            throw new SourceException(
                    "ValueError", "Enter 0 for the current row, -2 for two before it, or nothing.", Span.NONE);
        }
        return typed.isBlank() ? OPEN : ValueForm.INTEGER.code(typed);
    }

    private static String code(String name, String from, String to) {
        return name + "(start=" + from + ", end=" + to + ")";
    }

    private void write(String from, String to) {
        model.type(shown().node().replace(code(call().name(), from, to)));
    }

    @Override
    protected void update(ExpressionAt at) {
        unit.setText(call().name().equals(ROWS) ? "rows" : "values");
        start.show(end("start").replace(OPEN, ""));
        end.show(end("end").replace(OPEN, ""));
    }
}
