package io.joinlens.app.rows;

import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.theme.CopyButton;
import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import java.util.regex.Pattern;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.StyleClassedTextArea;

/** All of the grid's current cell, under the grid. A double click or Enter opens it, and Escape closes it. */
final class WholeCell extends VBox {
    /** The text area lays out only the lines in view, but each of them whole, so a very long one is broken. */
    private static final Pattern LONG_LINE = Pattern.compile("(?m)(?:^|\\G)(.{4000})(?=.)");

    private final RowsGrid grid;
    private final StyleClassedTextArea area;
    private final Label place = Styles.label("", Styles.STRONG);
    private final Label size = Styles.label("", Styles.MUTED);
    private String text = "";

    WholeCell(ScriptDocument document, RowsGrid grid) {
        this.grid = grid;
        area = PrintedOutput.readOnlyArea(document, "whole-cell");
        area.setWrapText(true);
        place.setLabelFor(area);
        Button close = new Button("Close");
        close.setOnAction(event -> close());
        VirtualizedScrollPane<StyleClassedTextArea> scroller = new VirtualizedScrollPane<>(area);
        setVgrow(scroller, Priority.ALWAYS);
        HBox bar = new HBox(place, size, Styles.spacer(), new CopyButton("Copy Cell", () -> text), close);
        getChildren().addAll(Styles.with(bar, Styles.PANE_BAR), scroller);
        Styles.collapsing(Styles.with(this, "whole-cell")).setVisible(false);
        grid.currentCellProperty().subscribe((was, is) -> {
            if (isVisible() && is != null) {
                show(is);
            }
        });
        grid.itemsProperty().subscribe(() -> setVisible(false));
        grid.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2 && RowsGrid.isOnValue(click)) {
                open();
            }
        });
        grid.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    void open() {
        RowsTable.Cell current = grid.currentCellProperty().get();
        if (current != null) {
            show(current);
            setVisible(true);
        }
    }

    private void close() {
        setVisible(false);
        grid.requestFocus();
    }

    private void press(KeyEvent key) {
        if (key.getCode() == KeyCode.ENTER && !key.isShortcutDown() && grid.isFocused()) {
            open();
        } else if (key.getCode() == KeyCode.ESCAPE && isVisible()) {
            close();
        }
    }

    private void show(RowsTable.Cell cell) {
        text = cell.text();
        place.setText(cell.column().name() + ", row " + Plural.number(cell.row()));
        size.setText(cell.value() == null ? "NULL" : Plural.of(text.codePointCount(0, text.length()), "character"));
        area.replaceText(LONG_LINE.matcher(text).replaceAll("$1\n"));
        area.moveTo(0);
        area.showParagraphAtTop(0);
    }
}
