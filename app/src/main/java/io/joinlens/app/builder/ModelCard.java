package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.Chain;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.TextEdit;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The first card: the model that the chain starts from, or the code that stands in its place. */
final class ModelCard extends Editor<Chain> {
    private final Button name;
    private final RowsLeft rows;
    private final ErrorNote error;

    ModelCard(BuilderModel model) {
        super(model);
        getStyleClass().addAll("step-card", "model-card");
        name = Styles.with(Controls.button("", "", this::change), "model-name", Styles.STRONG);
        rows = new RowsLeft(model);
        error = new ErrorNote(model);
        HBox title = new HBox(Styles.with(new FontIcon(Feather.DATABASE), "model-icon"), name, Styles.spacer(), rows);
        getChildren().addAll(Styles.with(title, "title"), error);
    }

    @Override
    protected void update(Chain chain) {
        String head = chain.tree().sourceOf(chain.head()).replaceAll("\\s+", " ");
        name.setText(chain.model().map(Expr.Name::id).orElse(head));
        name.setAccessibleText(chain.model().isPresent() ? "Model " + name.getText() : "Starts from " + head);
        name.setGraphic(new FontIcon(chain.model().isPresent() ? Feather.CHEVRON_DOWN : Feather.CODE));
        rows.show(counts -> chain.model().isPresent() ? counts.ofModel() : Optional.empty());
        error.show(chain.head().span(), this);
    }

    private void change(Node anchor) {
        if (shown().model().isEmpty()) {
            model.document().reveal(shown().head().span());
            return;
        }
        PathPicker.show(
                anchor,
                new PathChoices(model.document().schema()),
                picked -> shown().model().ifPresent(present -> model.apply(new TextEdit(present.span(), picked))));
    }
}
