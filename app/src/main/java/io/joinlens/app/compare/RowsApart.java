package io.joinlens.app.compare;

import io.joinlens.app.theme.AliasChip;
import io.joinlens.app.theme.AliasColours;
import io.joinlens.app.theme.Badge;
import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.Tone;
import io.joinlens.engine.compare.RowDifferences;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The table of rows that are in both results, extra or repeated, with what matched each condition. */
final class RowsApart extends VBox {
    private static final int FIRST_CONDITION = 3;

    /** A longer word is broken after all, or the table would outgrow the pane. */
    private static final Pattern WORD = Pattern.compile("\\S{1,10}");

    private final ObjectProperty<@Nullable String> selectedAlias;
    private final Label title = Styles.label("", Styles.STRONG);
    private final Label summary = Styles.label("", Styles.MUTED);
    private final GridPane table = Styles.with(new GridPane(), "table");

    RowsApart(ObjectProperty<@Nullable String> selectedAlias) {
        this.selectedAlias = selectedAlias;
        setId("rows-apart");
        title.setMinWidth(USE_PREF_SIZE);
        summary.setWrapText(true);
        summary.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Styles.with(new HBox(title, summary), "heading"), table);
        Styles.collapsing(this);
    }

    void show(Sheet sheet) {
        RowDifferences rows = sheet.rows();
        setVisible(rows != null && !rows.lines().isEmpty());
        table.getChildren().clear();
        table.getColumnConstraints().clear();
        if (rows != null) {
            title.setText(rows.title());
            summary.setText(rows.summary(sheet.left().title(), sheet.right().title()));
            addHeadings(rows, sheet);
            rows.lines().forEach(line -> add(line, sheet.colours()));
        }
    }

    private void addHeadings(RowDifferences rows, Sheet sheet) {
        List<String> headings =
                rows.headings(sheet.left().title(), sheet.right().title());
        for (int i = 0; i < headings.size(); i++) {
            Label heading = wrapping(Styles.label(headings.get(i), Styles.MUTED));
            ColumnConstraints column = new ColumnConstraints();
            if (i == 0 || i >= FIRST_CONDITION) {
                column.setHgrow(Priority.ALWAYS);
            } else {
                column.setMinWidth(USE_PREF_SIZE);
            }
            if (i >= FIRST_CONDITION) {
                heading.setTooltip(
                        new Tooltip(rows.conditions().get(i - FIRST_CONDITION).code()));
            }
            table.getColumnConstraints().add(column);
            table.add(Styles.with(cell(heading), "head"), i, 0);
        }
    }

    private void add(RowDifferences.Line line, AliasColours colours) {
        int row = table.getRowCount();
        table.addRow(
                row, cell(wrapping(new Label(line.row()))), cell(presence(line.left())), cell(presence(line.right())));
        for (RowDifferences.Match match : line.matches()) {
            HBox cell = cell();
            if (!match.rows().isEmpty()) {
                cell.getChildren()
                        .add(wrapping(
                                match.alias().isEmpty()
                                        ? Styles.label(match.rows(), "chip")
                                        : new AliasChip(match.rows(), match.alias(), colours, selectedAlias)));
            }
            if (!match.note().isEmpty()) {
                cell.getChildren().add(wrapping(Styles.label(match.note(), Styles.MUTED)));
            }
            table.addRow(row, cell);
        }
    }

    private static Label presence(RowDifferences.Presence presence) {
        return switch (presence) {
            case SHARED -> new Label(presence.label());
            case ABSENT -> Styles.label(presence.label(), Styles.MUTED);
            case EXTRA -> new Badge(presence.label(), Tone.DANGER);
            case REPEAT -> new Badge(presence.label(), Tone.WARNING);
        };
    }

    private static HBox cell(Node... content) {
        return Styles.with(new HBox(content), "entry");
    }

    /** A label gives up all its width if asked to, and would then break its words. */
    private static Label wrapping(Label label) {
        Text word = new Text(WORD.matcher(label.getText())
                .results()
                .map(MatchResult::group)
                .max(Comparator.comparingInt(String::length))
                .orElse(""));
        label.minWidthProperty().bind(label.fontProperty().map(font -> {
            word.setFont(font);
            return word.prefWidth(-1) + font.getSize() / 2;
        }));
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }
}
