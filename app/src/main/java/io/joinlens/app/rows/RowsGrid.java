package io.joinlens.app.rows;

import io.joinlens.app.theme.Badge;
import io.joinlens.app.theme.EmptyHint;
import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.Tone;
import io.joinlens.engine.script.result.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The virtual table of rows. It cannot be sorted, because the order is part of what the query gave. */
final class RowsGrid extends TableView<GridLine> {
    private static final double OPENER_EMS = 1.2;
    private static final PseudoClass PLACEHOLDER = PseudoClass.getPseudoClass("placeholder");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final int MEASURED_ROWS = 50;
    private static final double PADDING_EMS = 2.2;
    private static final double WIDEST_EMS = 26;
    private static final double BADGE_EMS = 7;
    private static final int LONG_TEXT = 40;

    private final IntegerProperty currentColumn = new SimpleIntegerProperty();
    private final ReadOnlyObjectWrapper<RowsTable.@Nullable Cell> currentCell = new ReadOnlyObjectWrapper<>();
    private RowsTable table = RowsTable.EMPTY;
    private Font font = Font.getDefault();

    RowsGrid() {
        setId("rows");
        setAccessibleText("Rows");
        setPlaceholder(new EmptyHint(
                Feather.FILTER,
                "No row matches",
                "Loosen a condition, or see on the cards which step leaves no rows."));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setRowFactory(grid -> new OpeningRow(this));
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        getSelectionModel().selectedItemProperty().subscribe(this::findCurrentCell);
        currentColumn.subscribe(this::findCurrentCell);
    }

    /** The cell that was clicked last, or reached with the arrow keys. */
    ReadOnlyObjectProperty<RowsTable.@Nullable Cell> currentCellProperty() {
        return currentCell.getReadOnlyProperty();
    }

    private void findCurrentCell() {
        List<Integer> order = table.displayOrder();
        currentCell.set(
                getSelectionModel().getSelectedItem() instanceof RowsTable.Row row && currentColumn.get() < order.size()
                        ? table.cell(row, order.get(currentColumn.get()))
                        : null);
    }

    /** The selected rows of the result, without the objects under them. */
    List<RowsTable.Row> selectedRows() {
        return getSelectionModel().getSelectedItems().stream()
                .filter(RowsTable.Row.class::isInstance)
                .map(RowsTable.Row.class::cast)
                .toList();
    }

    /** Whether the mouse is on a value, and not on a heading, an arrow or a scroll bar. */
    static boolean isOnValue(MouseEvent event) {
        return Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .anyMatch(ValueCell.class::isInstance);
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

    /** Right and Left move along the row; in the first column they open and close it first. */
    private void press(KeyEvent key) {
        int index = getSelectionModel().getSelectedIndex();
        boolean right = key.getCode() == KeyCode.RIGHT;
        if (index < 0 || !(right || key.getCode() == KeyCode.LEFT)) {
            return;
        }
        boolean atStart = currentColumn.get() == 0 || getItems().get(index).depth() > 0;
        if (atStart && getItems().get(index).canOpen() && isOpen(index) != right) {
            setOpen(index, right);
        } else {
            currentColumn.set(Math.max(
                    0,
                    Math.min(
                            currentColumn.get() + (right ? 1 : -1),
                            table.columns().size() - 1)));
            scrollToColumnIndex(currentColumn.get() == 0 ? 0 : currentColumn.get() + 1);
        }
        key.consume();
    }

    RowsTable table() {
        return table;
    }

    void show(RowsTable shown) {
        getSelectionModel().clearSelection();
        boolean sameColumns = !getColumns().isEmpty()
                && shown.columns().equals(table.columns())
                && shown.displayOrder().equals(table.displayOrder());
        table = shown;
        currentColumn.set(0);
        setItems(FXCollections.observableArrayList(shown.rows()));
        // New columns mean new cells in every row, and most edits change only which rows there are.
        if (!sameColumns) {
            makeColumns();
        }
        fitColumns();
    }

    private void makeColumns() {
        List<TableColumn<GridLine, ?>> columns = new ArrayList<>(List.of(numberColumn()));
        table.displayOrder().stream().map(this::valueColumn).forEach(columns::add);
        getColumns().setAll(columns);
    }

    /** Fits the columns to their content in this font. */
    void measureIn(Font cellFont) {
        font = cellFont;
        fitColumns();
    }

    private void fitColumns() {
        List<Integer> order = table.displayOrder();
        for (int i = 0; i < getColumns().size(); i++) {
            getColumns().get(i).setPrefWidth(i == 0 ? numberWidth() : valueWidth(order.get(i - 1)));
        }
    }

    private TableColumn<GridLine, RowsTable.Row> numberColumn() {
        TableColumn<GridLine, RowsTable.Row> column = column("#", row -> row);
        column.setCellFactory(ignored -> new NumberCell());
        return column;
    }

    private double numberWidth() {
        double badge =
                ((table.repeats() == 0 ? 0 : BADGE_EMS) + (table.hasRelations() ? OPENER_EMS : 0)) * font.getSize();
        return widthOf(Stream.of(Plural.number(table.rows().size()))) + badge;
    }

    private TableColumn<GridLine, @Nullable Object> valueColumn(int index) {
        RowsTable.Column heading = table.columns().get(index);
        TableColumn<GridLine, @Nullable Object> column =
                column(heading.name(), row -> row.cells().get(index));
        column.setCellFactory(ignored -> new ValueCell(heading.kind()));
        heading.tag().ifPresent(tag -> column.setGraphic(new Badge(tag, Tone.INFO)));
        return column;
    }

    private double valueWidth(int index) {
        RowsTable.Column heading = table.columns().get(index);
        double cells =
                widthOf(measuredRows().map(row -> CellText.shown(row.cells().get(index), heading.kind())));
        double header =
                widthOf(Stream.of(heading.name())) + (heading.tag().isPresent() ? BADGE_EMS * font.getSize() : 0);
        return Math.max(header, cells);
    }

    /** The first rows, and as many from all over the result, since keys and dates tend to grow towards its end. */
    private Stream<RowsTable.Row> measuredRows() {
        List<RowsTable.Row> rows = table.rows();
        int step = Math.max(1, rows.size() / MEASURED_ROWS);
        return Stream.concat(
                rows.stream().limit(MEASURED_ROWS),
                IntStream.iterate(rows.size() - 1, i -> i >= MEASURED_ROWS, i -> i - step)
                        .mapToObj(rows::get));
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

    private final class ValueCell extends TableCell<GridLine, @Nullable Object> {
        private final ResultTable.Kind kind;
        private final InvalidationListener marker = changed -> markIfCurrent();

        ValueCell(ResultTable.Kind kind) {
            this.kind = kind;
            addEventFilter(MouseEvent.MOUSE_PRESSED, press -> currentColumn.set(position()));
            currentColumn.addListener(new WeakInvalidationListener(marker));
        }

        /** Among the columns of values, which follow that of the numbers. */
        private int position() {
            return getColumns().indexOf(getTableColumn()) - 1;
        }

        private void markIfCurrent() {
            pseudoClassStateChanged(CURRENT, position() == currentColumn.get());
        }

        @Override
        protected void updateItem(@Nullable Object value, boolean empty) {
            super.updateItem(value, empty);
            String text = empty ? "" : CellText.shown(value, kind);
            setText(text);
            markIfCurrent();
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
