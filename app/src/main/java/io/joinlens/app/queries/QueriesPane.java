package io.joinlens.app.queries;

import io.joinlens.app.document.FinishedRun;
import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.problem.ErrorStrip;
import io.joinlens.app.sql.Psql;
import io.joinlens.app.sql.SqlView;
import io.joinlens.app.theme.CopyButton;
import io.joinlens.app.theme.EmptyHint;
import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.db.LoggedQuery;
import io.joinlens.engine.db.QueryTotals;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The query log of the script's last run: a total, the list, and the selected statement in full. */
public final class QueriesPane extends VBox {
    private static final double LIST_SHARE = 0.45;

    private final ScriptDocument document;
    private final Label count = Styles.label("", Styles.STRONG);
    private final Label total = Styles.label("", Styles.MUTED);
    private final QueryTable table = new QueryTable(total.fontProperty());
    private final Label title = Styles.label("", Styles.STRONG);
    private final Label cause = Styles.label("", Styles.MUTED);
    private final Button showSource = new Button();
    private final CopyButton copy = new CopyButton("Copy for psql", this::selectedSql);
    private final EmptyHint hint = new EmptyHint(Feather.LIST, "", "");
    private final SqlView sql;
    private final VBox page;

    public QueriesPane(ScriptDocument document) {
        this.document = document;
        setId("queries-pane");
        getStyleClass().add("queries-pane");
        getStylesheets().add(Styles.sheet(QueriesPane.class, "queries.css"));
        sql = new SqlView(document.selectedAliasProperty());
        sql.setId("logged-sql");
        SplitPane split = new SplitPane(table, selectedStatement());
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(LIST_SHARE);
        setVgrow(split, Priority.ALWAYS);
        page = new VBox(Styles.with(new HBox(count, total), Styles.PANE_BAR), split);
        hint.visibleProperty().bind(page.visibleProperty().not());
        StackPane body = new StackPane(page, hint);
        setVgrow(body, Priority.ALWAYS);
        getChildren().addAll(new ErrorStrip(document), body);

        table.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
        table.getSelectionModel().selectedItemProperty().subscribe((was, entry) -> describe(entry));
        document.runProperty().subscribe(this::show);
        document.previewProperty().subscribe((was, is) -> markIfOutdated());
    }

    private Node selectedStatement() {
        title.setMinWidth(USE_PREF_SIZE);
        showSource.setMinWidth(USE_PREF_SIZE);
        showSource.setTooltip(new Tooltip("Select the code that sent this statement"));
        showSource.setOnAction(event ->
                selected().ifPresent(query -> document.reveal(query.request().span())));
        copy.setId("copy-logged-sql");
        HBox bar = Styles.with(new HBox(title, cause, Styles.spacer(), showSource, copy), Styles.PANE_BAR);
        VBox.setVgrow(sql, Priority.ALWAYS);
        return new VBox(bar, sql);
    }

    private void show(@Nullable FinishedRun finished) {
        List<LoggedQuery> queries =
                finished == null ? List.of() : finished.run().queries();
        QueryTotals totals = QueryTotals.of(queries);
        count.setText(Plural.of(totals.count(), "query"));
        total.setText(QueryTotals.time(totals.millis()) + " · " + Plural.of(totals.rows(), "row"));
        table.show(queries);
        page.setVisible(!queries.isEmpty());
        if (finished == null) {
            hint.setText(
                    "No queries yet", "Run the script to list each statement that it sends, with its time and rows.");
        } else {
            hint.setText(
                    "No queries", "The run sent nothing to the database. A queryset is lazy until its rows are used.");
        }
        markIfOutdated();
    }

    /** The places of an earlier text would point at the wrong code. */
    private void markIfOutdated() {
        FinishedRun finished = document.runProperty().get();
        boolean outdated =
                finished != null && !finished.text().equals(document.text().get());
        page.pseudoClassStateChanged(
                Styles.STALE,
                outdated && (!document.isLive() || document.staleProperty().get()));
        showSource.setDisable(outdated);
    }

    private void describe(QueryTable.@Nullable Entry entry) {
        if (entry != null) {
            LoggedQuery query = entry.query();
            title.setText("Query " + Plural.number(entry.number()));
            cause.setText(Objects.requireNonNullElse(query.error(), query.cause()));
            showSource.setText("Line " + query.line());
            sql.show(query.request().statement(), document.colours());
        }
    }

    private void press(KeyEvent key) {
        if (key.getCode() == KeyCode.C && key.isShortcutDown() && !key.isShiftDown()) {
            copy.fire();
            key.consume();
        } else if (key.getCode() == KeyCode.ENTER && !key.isShortcutDown()) {
            showSource.fire();
            key.consume();
        }
    }

    private Optional<LoggedQuery> selected() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem()).map(QueryTable.Entry::query);
    }

    private String selectedSql() {
        return selected().map(query -> Psql.text(query.request().statement())).orElse("");
    }
}
