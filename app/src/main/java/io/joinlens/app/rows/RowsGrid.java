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
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The virtual table of rows. It cannot be sorted, because the order is part of what the query gave. */
final class RowsGrid extends TableView<RowsTable.Row> {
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
    }

    RowsTable table() {
        return table;
    }

    void show(RowsTable shown) {
        table = shown;
        List<TableColumn<RowsTable.Row, ?>> columns = new ArrayList<>(List.of(numberColumn()));
        shown.displayOrder().stream().map(this::valueColumn).forEach(columns::add);
        setItems(FXCollections.observableList(shown.rows()));
        getColumns().setAll(columns);
    }

    /** Fits the columns to their content in this font. */
    void measureIn(Font cellFont) {
        font = cellFont;
        show(table);
    }

    private TableColumn<RowsTable.Row, RowsTable.Row> numberColumn() {
        TableColumn<RowsTable.Row, RowsTable.Row> column = column("#", row -> row);
        column.setCellFactory(ignored -> new NumberCell());
        double badge = table.repeats() == 0 ? 0 : BADGE_EMS * font.getSize();
        column.setPrefWidth(widthOf(Stream.of(Plural.number(table.rows().size()))) + badge);
        return column;
    }

    private TableColumn<RowsTable.Row, @Nullable Object> valueColumn(int index) {
        RowsTable.Column heading = table.columns().get(index);
        TableColumn<RowsTable.Row, @Nullable Object> column =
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

    private static <T> TableColumn<RowsTable.Row, T> column(String name, Function<RowsTable.Row, T> value) {
        TableColumn<RowsTable.Row, T> column = new TableColumn<>(name);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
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

    private static final class NumberCell extends TableCell<RowsTable.Row, RowsTable.Row> {
        private final Badge repeat = new Badge("", Tone.WARNING);

        NumberCell() {
            getStyleClass().add("row-number");
        }

        @Override
        protected void updateItem(RowsTable.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setText(row == null ? null : Plural.number(row.number()));
            setGraphic(row != null && row.isRepeat() ? repeat : null);
            repeat.setText(row == null ? "" : "repeat of " + Plural.number(row.firstSeen()));
        }
    }

    private static final class ValueCell extends TableCell<RowsTable.Row, @Nullable Object> {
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
