package io.joinlens.app.queries;

import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.db.LoggedQuery;
import io.joinlens.engine.db.QueryTotals;
import io.joinlens.engine.db.Status;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.text.Font;

/** The statements of a run, one to a row. */
final class QueryTable extends TableView<QueryTable.Entry> {
    /** A cell shows far less, and a statement can be megabytes long. */
    private static final int LONGEST_SQL = 300;

    private static final double CAUSE_SHARE = 0.28;
    private static final Pattern COLUMNS = Pattern.compile("SELECT (DISTINCT )?\\(?\"");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    private final TableColumn<Entry, String> causes;

    /** Columns are measured in pixels, so they are told the font in order to follow the text zoom. */
    QueryTable(ObservableValue<Font> font) {
        setId("queries");
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        fix(column("#", "number-column", Entry::number, String::valueOf), 3.6, font);
        fix(column("Time", "time-column", entry -> entry.query.millis(), QueryTotals::time), 5.6, font);
        fix(column("Rows", "rows-column", entry -> entry.query.rows(), Plural::number), 5, font);
        fix(column("Line", "line-column", entry -> entry.query.line(), String::valueOf), 3.6, font);
        fix(column("Status", "status-column", entry -> entry.query.status(), Status::label), 5.8, font);
        causes = column("Cause", "cause-column", entry -> entry.query.cause(), cause -> cause);
        causes.minWidthProperty().bind(widthProperty().multiply(CAUSE_SHARE));
        column("SQL", "sql-column", entry -> entry.query.sql(), QueryTable::brief);
        setRowFactory(table -> {
            TableRow<Entry> row = new TableRow<>();
            row.itemProperty()
                    .subscribe(entry ->
                            row.pseudoClassStateChanged(FAILED, entry != null && entry.query.status() != Status.OK));
            return row;
        });
    }

    /** Shows another run, and selects its failed statement or else its first. */
    void show(List<LoggedQuery> queries) {
        List<Entry> entries = IntStream.range(0, queries.size())
                .mapToObj(index -> new Entry(index + 1, queries.get(index)))
                .toList();
        getItems().setAll(entries);
        sort();
        causes.setVisible(queries.stream().anyMatch(query -> !query.cause().isEmpty()));
        entries.stream()
                .filter(entry -> entry.query.status() != Status.OK)
                .findFirst()
                .or(() -> getItems().stream().findFirst())
                .ifPresent(entry -> {
                    getSelectionModel().select(entry);
                    scrollTo(entry);
                });
    }

    /** Django's long list of columns would hide what tells statements apart, which starts at FROM. */
    private static String brief(String sql) {
        int from = COLUMNS.matcher(sql).lookingAt() ? sql.indexOf(" FROM ") : -1;
        int start = Math.max(0, from);
        String rest = sql.substring(start, Math.min(sql.length(), start + LONGEST_SQL));
        return (from < 0 ? "" : "…") + rest.replaceAll("\\s+", " ");
    }

    private static void fix(TableColumn<Entry, ?> column, double ems, ObservableValue<Font> font) {
        column.minWidthProperty().bind(font.map(current -> ems * current.getSize()));
        column.maxWidthProperty().bind(column.minWidthProperty());
    }

    private <T> TableColumn<Entry, T> column(
            String title, String styleClass, Function<Entry, T> value, Function<T, String> text) {
        TableColumn<Entry, T> column = Styles.with(new TableColumn<>(title), styleClass);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(unused -> {
            TableCell<Entry, T> cell = new TableCell<>();
            cell.textProperty().bind(cell.itemProperty().map(text));
            return cell;
        });
        getColumns().add(column);
        return column;
    }

    /** A statement and its place in the run, which sorting the table does not change. */
    record Entry(int number, LoggedQuery query) {}
}
