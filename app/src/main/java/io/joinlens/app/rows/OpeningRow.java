package io.joinlens.app.rows;

import io.joinlens.app.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A row of the grid that draws a related object across all the columns, since those are another model's. */
final class OpeningRow extends TableRow<GridLine> {
    private static final double INDENT_EMS = 1.4;

    private final Label relation = Styles.label("", "chip");
    private final Label label = new Label();
    private final Label fields = Styles.label("", Styles.MUTED);
    private final Region indent = new Region();
    private final Opener opener;
    private final HBox related;

    OpeningRow(RowsGrid grid) {
        opener = new Opener(grid, this);
        related = Styles.with(new HBox(indent, opener, relation, label, fields), "related");
        related.setManaged(false);
        related.setVisible(false);
        relation.setMinWidth(USE_PREF_SIZE);
        fields.setPrefWidth(0);
        fields.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(fields, Priority.ALWAYS);
    }

    @Override
    protected void updateItem(@Nullable GridLine line, boolean empty) {
        super.updateItem(line, empty);
        related.setVisible(line instanceof GridLine.Related);
        if (line instanceof GridLine.Related object) {
            indent.setMinWidth(object.depth() * INDENT_EMS * getFont().getSize());
            relation.setText(object.relation());
            label.setText(object.label());
            fields.setText(object.fields());
        }
    }

    /** Two lines may be equal and yet at different depths of different rows, so each is drawn afresh. */
    @Override
    protected boolean isItemChanged(GridLine was, GridLine is) {
        return true;
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (related.isVisible()) {
            // The skin drops all but its own cells whenever the columns change.
            if (related.getParent() == null) {
                getChildren().add(related);
                related.applyCss();
            }
            related.toFront();
            opener.refresh();
            related.resizeRelocate(0, 0, Math.min(getWidth(), getTableView().getWidth()), getHeight() - 1);
            related.layout();
        }
    }
}
