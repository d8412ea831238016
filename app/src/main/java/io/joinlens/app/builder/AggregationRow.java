package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.CallArguments;
import io.joinlens.engine.python.Identifier;
import io.joinlens.engine.python.Literals;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import io.joinlens.engine.vocabulary.Constructors;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** A name, an aggregate function, its path, and whether it takes each value once. */
final class AggregationRow extends ArgumentRow {
    private final InputField name = InputField.whole(problem, typed -> rename(typed.strip()));
    private final MenuButton function = Styles.with(Controls.dropdown("Function", this::functions), "function");
    private final PathButton path;
    private final CheckBox distinct;

    AggregationRow(BuilderModel model) {
        super(model, "annotation");
        name.setAccessibleText("Name");
        name.setPrefColumnCount(11);
        path = new PathButton(
                model,
                () -> new PathChoices(shown().scope(), PathUse.AGGREGATE),
                picked -> change(
                        inner().replace(0, Literals.of(picked)),
                        aggregation().function().id(),
                        picked));
        distinct =
                Controls.check("distinct", "Take each value once", on -> model.apply(inner().setFlag("distinct", on)));
        controls.getChildren()
                .addAll(name, Styles.label("=", Styles.MUTED), function, path, Styles.collapsing(distinct));
    }

    private Aggregation aggregation() {
        return Aggregation.read(shown().argument()).orElseThrow();
    }

    private CallArguments inner() {
        return new CallArguments(shown().all().tree(), aggregation().call());
    }

    @Override
    protected void update(ArgumentAt at) {
        Aggregation aggregation = aggregation();
        name.show(CallArguments.keyword(at.argument()).orElse(""));
        name.setPromptText(aggregation.defaultName());
        function.setText(aggregation.function().id());
        path.show(aggregation.path(), aggregation.call().parentheses());
        distinct.setSelected(aggregation.distinct());
        distinct.setVisible(aggregation.distinct()
                || Aggregation.allowsDistinct(aggregation.function().id()));
    }

    private void rename(String typed) {
        if (!typed.isEmpty() && !Identifier.isValid(typed)) {
            String reason = Identifier.isKeyword(typed)
                    ? "Python keeps the word '" + typed + "' for itself."
                    : "A name has letters, digits and underscores, and starts with no digit.";
            throw new SourceException("SyntaxError", reason, Span.NONE);
        }
        String call = shown().all().tree().sourceOf(aggregation().call());
        model.apply(shown().replace(typed.isEmpty() ? call : typed + "=" + call));
    }

    private List<MenuItem> functions() {
        return Aggregation.FUNCTIONS.stream()
                .map(offered -> Controls.item(
                        Constructors.signature(offered).orElseThrow().help(), offered, () -> setFunction(offered)))
                .toList();
    }

    private void setFunction(String chosen) {
        Aggregation present = aggregation();
        TextEdit arguments = inner().setFlag("distinct", present.distinct() && Aggregation.allowsDistinct(chosen));
        Span call = present.function().span().to(arguments.span());
        change(new TextEdit(call, chosen + arguments.replacement()), chosen, present.path());
    }

    /** A name that the builder made up follows the function and the path, as long as nothing refers to it. */
    private void change(TextEdit edit, String newFunction, String newPath) {
        String text = shown().all().tree().text();
        Identifier present = shown().argument().name();
        String next = Aggregation.nameFor(newFunction, newPath);
        List<TextEdit> edits = new ArrayList<>(List.of(edit));
        if (present != null
                && present.text()
                        .equals(Aggregation.nameFor(
                                aggregation().function().id(), aggregation().path()))
                && text.indexOf(present.text()) == text.lastIndexOf(present.text())
                && !text.contains(next)
                && shown().scope().follow(next).isEmpty()) {
            edits.add(new TextEdit(present.span(), next));
        }
        model.apply(TextEdit.between(text, TextEdit.apply(text, edits)));
    }
}
