package io.joinlens.app.sql;

import io.joinlens.app.theme.AliasColours;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.sql.Statement;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.util.UndoUtils;
import org.jspecify.annotations.Nullable;

/**
 * A statement as highlighted text that can be selected. A click on an alias marks it in every pane. The view asks for
 * the height of all its lines, and scrolls if it is given less.
 */
public final class SqlView extends Region {
    private static final int USUAL_COLUMNS = 72;
    private static final int LEAST_COLUMNS = 24;
    private static final int SPARE_COLUMNS = 1;
    private static final String SAMPLE = "0123456789";

    private final StyleClassedTextArea area = new StyleClassedTextArea();
    private final VirtualizedScrollPane<StyleClassedTextArea> scroller = new VirtualizedScrollPane<>(area);
    private final Label ruler = Styles.label(SAMPLE, "ruler");
    private final ReadOnlyIntegerWrapper columns = new ReadOnlyIntegerWrapper(USUAL_COLUMNS);
    private final ObjectProperty<@Nullable String> selectedAlias;
    private final ChangeListener<@Nullable String> marker = (property, was, is) -> paint();
    private List<SqlLine> lines = List.of();
    private AliasColours colours = AliasColours.NONE;
    private @Nullable Statement statement;

    public SqlView(ObjectProperty<@Nullable String> selectedAlias) {
        this.selectedAlias = selectedAlias;
        getStyleClass().addAll("sql-view", Styles.MONO);
        getStylesheets().add(Styles.sheet(SqlView.class, "sql.css"));
        area.setEditable(false);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.setAccessibleHelp("SQL");
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, this::selectAlias);
        addEventFilter(ScrollEvent.SCROLL, this::passOnScrolling);
        ruler.setVisible(false);
        getChildren().addAll(ruler, scroller);
        selectedAlias.addListener(new WeakChangeListener<>(marker));
        columns.addListener((property, was, is) -> Platform.runLater(this::reformat));
    }

    /** Shows a statement, laid out to the view's width whenever that changes. */
    public void show(Statement shown, AliasColours aliasColours) {
        showLines(SqlLine.of(shown.formatted(columns.get())), aliasColours);
        statement = shown;
    }

    /** Shows lines as they are; {@link #columnsProperty()} tells how long they may be. */
    public void showLines(List<SqlLine> shown, AliasColours aliasColours) {
        statement = null;
        colours = aliasColours;
        if (!shown.equals(lines)) {
            lines = List.copyOf(shown);
            area.replaceText(text());
            area.moveTo(0);
            for (int i = 0; i < area.getParagraphs().size(); i++) {
                SqlLine.Change change =
                        lines.isEmpty() ? SqlLine.Change.NONE : lines.get(i).change();
                area.setParagraphStyle(i, change == SqlLine.Change.NONE ? List.of() : List.of(lowerCase(change)));
            }
            requestLayout();
        }
        paint();
    }

    public String text() {
        return lines.stream().map(SqlLine::text).collect(Collectors.joining("\n"));
    }

    /** How many characters fit on a line. It changes during layout. */
    public ReadOnlyIntegerProperty columnsProperty() {
        return columns.getReadOnlyProperty();
    }

    @Override
    protected double computePrefWidth(double height) {
        return LEAST_COLUMNS * characterWidth();
    }

    /** One line more than the text leaves room for a scroll bar under it. */
    @Override
    protected double computePrefHeight(double width) {
        return snappedTopInset() + (lines.size() + 1) * Math.ceil(ruler.prefHeight(-1)) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth() - snappedLeftInset() - snappedRightInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        scroller.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
        if (characterWidth() > 0) {
            columns.set(Math.max(LEAST_COLUMNS, (int) (width / characterWidth()) - SPARE_COLUMNS));
        }
    }

    private double characterWidth() {
        return ruler.prefWidth(-1) / SAMPLE.length();
    }

    private void reformat() {
        if (statement != null) {
            show(statement, colours);
        }
    }

    private void paint() {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        spans.add(List.of(), 0);
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                spans.add(List.of(), 1);
            }
            lines.get(i)
                    .runs()
                    .forEach(run -> spans.add(styleOf(run), run.text().length()));
        }
        area.setStyleSpans(0, spans.create());
    }

    private List<String> styleOf(SqlLine.Run run) {
        if (run.kind() != SqlLine.Kind.ALIAS) {
            return List.of(lowerCase(run.kind()));
        }
        if (!colours.isColoured(run.alias())) {
            return List.of();
        }
        String hue = colours.styleClass(run.alias());
        return run.alias().equals(selectedAlias.get()) ? List.of("alias", hue, "marked") : List.of("alias", hue);
    }

    private void selectAlias(MouseEvent click) {
        OptionalInt hit = area.hit(click.getX(), click.getY()).getCharacterIndex();
        if (click.isStillSincePress() && click.getClickCount() == 1) {
            String alias = hit.isPresent() ? aliasAt(hit.getAsInt()) : "";
            selectedAlias.set(colours.isColoured(alias) && !alias.equals(selectedAlias.get()) ? alias : null);
        }
    }

    private String aliasAt(int offset) {
        int end = 0;
        for (SqlLine line : lines) {
            for (SqlLine.Run run : line.runs()) {
                end += run.text().length();
                if (offset < end) {
                    return run.alias();
                }
            }
            end++;
        }
        return "";
    }

    /** The text area keeps every turn of the wheel, which would stop a page that holds the whole view from scrolling. */
    private void passOnScrolling(ScrollEvent scroll) {
        Node page = getParent();
        if (page != null && scroll.getDeltaX() == 0 && getHeight() >= prefHeight(-1)) {
            scroll.consume();
            page.fireEvent(scroll.copyFor(page, page));
        }
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
