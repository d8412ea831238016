package io.joinlens.app.rows;

import javafx.scene.control.IndexedCell;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The arrow that opens a line of the grid and closes it. */
final class Opener extends StackPane {
    private final RowsGrid grid;
    private final IndexedCell<?> cell;
    private final FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);

    Opener(RowsGrid grid, IndexedCell<?> cell) {
        this.grid = grid;
        this.cell = cell;
        getStyleClass().add("opener");
        getChildren().add(arrow);
        setOnMouseClicked(click -> grid.setOpen(cell.getIndex(), !grid.isOpen(cell.getIndex())));
    }

    void refresh() {
        int index = cell.getIndex();
        setVisible(index >= 0
                && index < grid.getItems().size()
                && grid.getItems().get(index).canOpen());
        arrow.setRotate(isVisible() && grid.isOpen(index) ? 90 : 0);
    }
}
