package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.python.Literals;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.feather.Feather;

/** A path that is an argument by itself. As a key of an ordering it also has a direction and a rank. */
final class PathRow extends ArgumentRow {
    private final PathButton path;
    private final MenuButton direction = Controls.dropdown(
            "Direction",
            () -> List.of(
                    Controls.item("ascending", () -> write("", bare())),
                    Controls.item("descending", () -> write("-", bare()))));
    private final Button earlier;
    private final boolean ordering;

    PathRow(BuilderModel model, PathUse use, boolean ordering) {
        super(model, use.wantsRelations() ? "relation" : "field");
        this.ordering = ordering;
        path = new PathButton(model, () -> new PathChoices(shown().scope(), use), picked -> write(sign(), picked));
        earlier = Controls.icon(Feather.ARROW_UP, "Sort by this earlier", () -> {
            ArgumentAt at = shown();
            model.applyAndFocus(at.all().move(at.index(), at.index() - 1), at.code());
        });
        direction.setVisible(ordering);
        controls.getChildren().addAll(path, Styles.collapsing(direction), Styles.collapsing(earlier));
    }

    @Override
    protected void update(ArgumentAt at) {
        path.show(bare(), at.argument().span());
        direction.setText(sign().isEmpty() ? "ascending" : "descending");
        earlier.setVisible(ordering && at.index() > 0);
    }

    private String written() {
        return ArgumentAt.text(shown().argument()).orElseThrow();
    }

    private String sign() {
        return ordering && written().startsWith("-") ? "-" : "";
    }

    private String bare() {
        return written().substring(sign().length());
    }

    private void write(String sign, String bare) {
        model.apply(shown().replace(Literals.of(sign + bare)));
    }
}
