package io.joinlens.app.rows;

import io.joinlens.app.theme.Badge;
import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.Tone;
import io.joinlens.engine.script.result.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The virtual table of rows. It cannot be sorted, because the order is part of what the query gave. */
final class RowsGrid extends TableView<GridLine> {
    private static final double OPENER_EMS = 1.2;
    private static final PseudoClass PLACEHOLDER = PseudoClass.getPseudoClass("placeholder");
    private static final int MEASURED_ROWS = 50;
    private static final double PADDING_EMS = 2.2;
    private static final double WIDEST_EMS = 26;
    private static final double BADGE_EMS = 7;
    private static final int LONG_TEXT = 40;

    private RowsTable table = RowsTable.EMPTY;
    private Font font = Font.getDefault();

    RowsGrid() {
        setId("rows");
        setAccessibleText("Rows");
        setPlaceholder(Styles.label("No row matches.", Styles.MUTED));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setRowFactory(grid -> new OpeningRow(this));
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    /** The selected rows of the result, without the objects under them. */
    List<RowsTable.Row> selectedRows() {
        return getSelectionModel().getSelectedItems().stream()
                .filter(RowsTable.Row.class::isInstance)
                .map(RowsTable.Row.class::cast)
                .toList();
    }

    boolean isOpen(int index) {
        return index + 1 < getItems().size()
                && getItems().get(index + 1).depth() > getItems().get(index).depth();
    }

    /** Shows or hides the objects that were loaded with the one on this line. */
    void setOpen(int index, boolean open) {
        GridLine line = getItems().get(index);
        int end = index + 1;
        while (end < getItems().size() && getItems().get(end).depth() > line.depth()) {
            end++;
        }
        getItems().remove(index + 1, end);
        if (open) {
            getItems().addAll(index + 1, line.related());
        }
        getSelectionModel().clearAndSelect(index);
        refresh();
    }

    private void press(KeyEvent key) {
        int index = getSelectionModel().getSelectedIndex();
        boolean open = key.getCode() == KeyCode.RIGHT;
        if ((open || key.getCode() == KeyCode.LEFT)
                && index >= 0
                && getItems().get(index).canOpen()
                && isOpen(index) != open) {
            setOpen(index, open);
            key.consume();
        }
    }

    RowsTable table() {
        return table;
    }

    void show(RowsTable shown) {
        table = shown;
        List<TableColumn<GridLine, ?>> columns = new ArrayList<>(List.of(numberColumn()));
        shown.displayOrder().stream().map(this::valueColumn).forEach(columns::add);
        setItems(FXCollections.observableArrayList(shown.rows()));
        getColumns().setAll(columns);
    }

    /** Fits the columns to their content in this font. */
    void measureIn(Font cellFont) {
        font = cellFont;
        show(table);
    }

    private TableColumn<GridLine, RowsTable.Row> numberColumn() {
        TableColumn<GridLine, RowsTable.Row> column = column("#", row -> row);
        column.setCellFactory(ignored -> new NumberCell());
        double badge =
                ((table.repeats() == 0 ? 0 : BADGE_EMS) + (table.hasRelations() ? OPENER_EMS : 0)) * font.getSize();
        column.setPrefWidth(widthOf(Stream.of(Plural.number(table.rows().size()))) + badge);
        return column;
    }

    private TableColumn<GridLine, @Nullable Object> valueColumn(int index) {
        RowsTable.Column heading = table.columns().get(index);
        TableColumn<GridLine, @Nullable Object> column =
                column(heading.name(), row -> row.cells().get(index));
        column.setCellFactory(ignored -> new ValueCell(heading.kind()));
        heading.tag().ifPresent(tag -> column.setGraphic(new Badge(tag, Tone.INFO)));
        double cells = widthOf(table.rows().stream()
                .limit(MEASURED_ROWS)
                .map(row -> CellText.shown(row.cells().get(index), heading.kind())));
        double header =
                widthOf(Stream.of(heading.name())) + (heading.tag().isPresent() ? BADGE_EMS * font.getSize() : 0);
        column.setPrefWidth(Math.max(header, cells));
        return column;
    }

    private static <T> TableColumn<GridLine, T> column(String name, Function<RowsTable.Row, T> value) {
        TableColumn<GridLine, T> column = new TableColumn<>(name);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell ->
                cell.getValue() instanceof RowsTable.Row row ? new ReadOnlyObjectWrapper<>(value.apply(row)) : null);
        return column;
    }

    private double widthOf(Stream<String> texts) {
        Text ruler = new Text();
        ruler.setFont(font);
        double widest = texts.mapToDouble(text -> {
                    ruler.setText(text);
                    return ruler.getLayoutBounds().getWidth();
                })
                .max()
                .orElse(0);
        return Math.ceil(Math.min(widest, WIDEST_EMS * font.getSize()) + PADDING_EMS * font.getSize());
    }

    private final class NumberCell extends TableCell<GridLine, RowsTable.Row> {
        private final Opener opener = new Opener(RowsGrid.this, this);
        private final Label number = Styles.label("", "row-number");
        private final Badge repeat = Styles.collapsing(new Badge("", Tone.WARNING));
        private final HBox parts = Styles.with(new HBox(opener, number, repeat), "row-head");

        @Override
        protected void updateItem(RowsTable.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : parts);
            if (row != null) {
                opener.setManaged(table.hasRelations());
                opener.refresh();
                number.setText(Plural.number(row.number()));
                number.setMinWidth(USE_PREF_SIZE);
                repeat.setVisible(row.isRepeat());
                repeat.setText("repeat of " + Plural.number(row.firstSeen()));
            }
        }
    }

    private static final class ValueCell extends TableCell<GridLine, @Nullable Object> {
        private final ResultTable.Kind kind;

        ValueCell(ResultTable.Kind kind) {
            this.kind = kind;
        }

        @Override
        protected void updateItem(@Nullable Object value, boolean empty) {
            super.updateItem(value, empty);
            String text = empty ? "" : CellText.shown(value, kind);
            setText(text);
            setTooltip(text.length() > LONG_TEXT ? wrapped(text) : null);
            pseudoClassStateChanged(PLACEHOLDER, CellText.isPlaceholder(value, kind));
        }

        private Tooltip wrapped(String text) {
            Tooltip tooltip = new Tooltip(text);
            tooltip.setWrapText(true);
            tooltip.setMaxWidth(WIDEST_EMS * getFont().getSize());
            return tooltip;
        }
    }
}
