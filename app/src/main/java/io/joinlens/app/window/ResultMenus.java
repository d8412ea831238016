package io.joinlens.app.window;

import io.joinlens.app.queries.LogFormat;
import io.joinlens.app.queries.QueriesPane;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The submenus that hold the actions of the Queries and Compare panes. */
final class ResultMenus {
    private final Columns columns;

    ResultMenus(Columns columns) {
        this.columns = columns;
    }

    Menu log() {
        Menu menu = new Menu("Query Log");
        menu.getItems()
                .addAll(
                        onLog(
                                "Explain the Selected Statement",
                                queries -> queries.selected().explain()),
                        onLog(
                                "Open It in a SQL Tab",
                                queries -> queries.selected().open()),
                        onLog("Copy It for psql", queries -> queries.selected().copy()),
                        onLog("Go to Its Code", queries -> queries.selected().showSource()),
                        new SeparatorMenuItem());
        for (LogFormat format : LogFormat.values()) {
            menu.getItems().add(onLog("Export as " + format + "…", queries -> queries.export(format)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Command.of("Set a Query Budget", this::editBudget).menuItem());
        return menu;
    }

    private void editBudget() {
        columns.panes().show(ResultTab.QUERIES);
        columns.panes().queries().focusBudget();
    }

    private MenuItem onLog(String title, Consumer<QueriesPane> action) {
        return Command.of(title, () -> action.accept(columns.panes().queries()))
                .when(columns.panesProperty().flatMap(panes -> panes.queries().hasQueries()))
                .menuItem();
    }
}
