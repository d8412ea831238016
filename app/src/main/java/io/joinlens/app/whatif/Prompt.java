package io.joinlens.app.whatif;

import io.joinlens.app.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A line above the plan that asks for one value, so that the plan stays in view while it is typed. */
final class Prompt extends HBox {
    private final Label lead = Styles.label("", Styles.MONO);
    private final TextField field = Styles.with(new TextField(), Styles.MONO);
    private final Button accept = new Button("Try");

    Prompt() {
        getStyleClass().add("prompt");
        Button close = new Button("Close");
        close.setOnAction(event -> setVisible(false));
        field.setId("what-if-value");
        field.setOnAction(event -> accept.fire());
        field.setOnKeyPressed(key -> setVisible(key.getCode() != KeyCode.ESCAPE && isVisible()));
        lead.setLabelFor(field);
        setHgrow(field, Priority.ALWAYS);
        getChildren().addAll(lead, field, accept, close);
        Styles.collapsing(this).setVisible(false);
    }

    /** Asked the same again, it still holds the last answer, to be corrected. */
    void ask(String question, String example, String pattern, Consumer<String> onAnswer) {
        if (!question.equals(lead.getText())) {
            field.clear();
        }
        lead.setText(question);
        field.setPromptText(example);
        accept.disableProperty()
                .bind(field.textProperty().map(text -> !text.strip().matches(pattern)));
        accept.setOnAction(event -> {
            setVisible(false);
            onAnswer.accept(field.getText().strip());
        });
        setVisible(true);
        field.requestFocus();
    }
}
