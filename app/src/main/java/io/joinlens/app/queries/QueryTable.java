package io.joinlens.app.queries;

import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.db.LoggedQuery;
import io.joinlens.engine.db.QueryTotals;
import io.joinlens.engine.db.Status;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;

/** The statements of a run, one to a row. */
final class QueryTable extends TableView<QueryTable.Entry> {
    /** A cell shows far less, and a statement can be megabytes long. */
    private static final int LONGEST_SQL = 300;

    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    QueryTable() {
        setId("queries");
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        column("#", "number-column", Entry::number, String::valueOf);
        column("Time", "time-column", entry -> entry.query.millis(), QueryTotals::time);
        column("Rows", "rows-column", entry -> entry.query.rows(), Plural::number);
        column("Line", "line-column", entry -> entry.query.line(), String::valueOf);
        column("Status", "status-column", entry -> entry.query.status(), Status::label);
        column("Cause", "cause-column", entry -> entry.query.cause(), cause -> cause);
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
        int from = sql.startsWith("SELECT \"") ? sql.indexOf(" FROM ") : -1;
        String rest = from < 0 ? sql : "SELECT …" + sql.substring(from, Math.min(sql.length(), from + LONGEST_SQL));
        return rest.substring(0, Math.min(rest.length(), LONGEST_SQL)).replaceAll("\\s+", " ");
    }

    private <T> void column(String title, String styleClass, Function<Entry, T> value, Function<T, String> text) {
        TableColumn<Entry, T> column = Styles.with(new TableColumn<>(title), styleClass);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(unused -> {
            TableCell<Entry, T> cell = new TableCell<>();
            cell.textProperty().bind(cell.itemProperty().map(text));
            return cell;
        });
        getColumns().add(column);
    }

    /** A statement and its place in the run, which sorting the table does not change. */
    record Entry(int number, LoggedQuery query) {}
}
