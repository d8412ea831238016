package io.joinlens.app.compare;

import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.sql.SqlLine;
import io.joinlens.app.sql.SqlLine.Change;
import io.joinlens.app.theme.AliasColours;
import io.joinlens.app.theme.Banner;
import io.joinlens.app.theme.EmptyHint;
import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.Tone;
import io.joinlens.engine.compare.LinePair;
import io.joinlens.engine.compare.Outcome;
import io.joinlens.engine.compare.Sentence;
import io.joinlens.engine.compare.Variant;
import io.joinlens.engine.compare.Variants;
import io.joinlens.engine.compile.JoinedTable;
import io.joinlens.engine.sql.Dialect;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The single and the chained form of the script's queryset side by side, under a sentence on how they differ. */
public final class ComparePane extends StackPane {
    private static final String ADVICE =
            "Give one filter() or exclude() two conditions, or chain two such calls, to see both forms side by side.";
    private static final SqlLine NO_STATEMENT = SqlLine.of(SqlLine.Run.plain("-- No row can match: nothing is sent."));

    private final ScriptDocument document;
    private final CompareModel model;
    private final FormColumn single;
    private final FormColumn chained;
    private final Banner verdict = new Banner();
    private final Banner failure = new Banner();
    private final Button count = new Button("Count rows");
    private final EmptyHint hint = new EmptyHint(Feather.COLUMNS, "", "");
    private final ScrollPane page = new ScrollPane();
    private @Nullable Variants drawn;

    public ComparePane(ScriptDocument document) {
        this.document = document;
        model = new CompareModel(document);
        single = new FormColumn("Single", document, model);
        chained = new FormColumn("Chained", document, model);
        getStyleClass().add("compare-pane");
        getStylesheets().add(Styles.sheet(ComparePane.class, "compare.css"));
        verdict.setId("compare-verdict");
        failure.setId("compare-failure");
        hint.setId("compare-hint");
        count.setId("compare-count");
        count.setOnAction(action -> countRows());
        count.disableProperty().bind(model.countingProperty().or(document.staleProperty()));
        page.setContent(Styles.with(new VBox(verdict, failure, columns()), "page"));
        page.setFitToWidth(true);
        getChildren().addAll(page, hint);
        model.stateProperty().subscribe(this::show);
        document.staleProperty().subscribe(stale -> page.pseudoClassStateChanged(Styles.STALE, stale));
        document.runProperty().subscribe(run -> {
            if (run != null && (document.isLive() || isInView())) {
                countRows();
            }
        });
        single.sql().columnsProperty().addListener((property, was, is) -> Platform.runLater(this::showStatements));
    }

    /** Counts the rows of both forms in the database. */
    public void countRows() {
        model.count();
    }

    /** Makes the script's queryset single if it is chained, and chained otherwise. */
    public void useOtherForm() {
        if (drawn != null && !document.staleProperty().get()) {
            model.use(drawn.chained().code().equals(document.text().get()) ? drawn.single() : drawn.chained());
        }
    }

    private GridPane columns() {
        GridPane grid = new GridPane();
        for (FormColumn side : List.of(single, chained)) {
            ColumnConstraints half = new ColumnConstraints();
            half.setPercentWidth(50);
            grid.getColumnConstraints().add(half);
            grid.addColumn(grid.getColumnConstraints().size() - 1, side.parts().toArray(Node[]::new));
        }
        Region divider = Styles.with(new Region(), "divider");
        divider.setMaxWidth(USE_PREF_SIZE);
        divider.translateXProperty().bind(grid.hgapProperty().divide(-2));
        grid.add(divider, 1, 0, 1, GridPane.REMAINING);
        return Styles.with(grid, "forms");
    }

    private boolean isInView() {
        return getScene() != null
                && Stream.<Node>iterate(this, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    private void show(CompareModel.State state) {
        Variants variants = state.variants();
        page.setVisible(variants != null);
        hint.setVisible(variants == null);
        hint.setText("Nothing to compare", state.problem().isEmpty() ? ADVICE : state.problem());
        boolean changed = !Objects.equals(variants, drawn);
        drawn = variants;
        if (variants == null) {
            return;
        }
        if (changed) {
            single.show(variants.single(), colours(variants));
            chained.show(variants.chained(), colours(variants));
            showStatements();
        }
        showVerdict(variants, state.outcome());
        if (state.problem().isEmpty()) {
            failure.hide();
        } else {
            failure.show(Tone.DANGER, "The rows were not counted.", state.problem());
        }
    }

    private void showVerdict(Variants variants, @Nullable Outcome outcome) {
        single.summarize(variants.single(), outcome == null ? null : outcome.single());
        chained.summarize(variants.chained(), outcome == null ? null : outcome.chained());
        Sentence sentence = outcome == null ? variants.sentence() : variants.sentence(outcome);
        verdict.show(
                variants.mayDiffer() ? Tone.WARNING : Tone.SUCCESS,
                sentence.parts().stream()
                        .map(part -> part.stressed() ? Banner.strong(part.text()) : new Text(part.text()))
                        .toList());
        verdict.setActions(outcome == null && !document.isLive() ? new Node[] {count} : new Node[0]);
    }

    private void showStatements() {
        if (drawn == null) {
            return;
        }
        List<LinePair<SqlLine>> pairs = LinePair.align(lines(drawn.single()), lines(drawn.chained()), SqlLine::text);
        single.sql()
                .showLines(
                        pairs.stream()
                                .map(pair -> marked(pair.left(), pair, Change.REMOVED))
                                .toList(),
                        colours(drawn));
        chained.sql()
                .showLines(
                        pairs.stream()
                                .map(pair -> marked(pair.right(), pair, Change.ADDED))
                                .toList(),
                        colours(drawn));
    }

    private List<SqlLine> lines(Variant variant) {
        int width = single.sql().columnsProperty().get();
        return variant.statement(Dialect.POSTGRES)
                .map(statement -> SqlLine.folded(statement.abridged(width)))
                .orElse(List.of(NO_STATEMENT));
    }

    private static SqlLine marked(@Nullable SqlLine line, LinePair<SqlLine> pair, Change change) {
        return line == null ? SqlLine.FILLER : line.as(pair.differs() ? change : Change.NONE);
    }

    /** The aliases keep the colours that they have in the other panes; one that only the other form has gets a new one. */
    private AliasColours colours(Variants variants) {
        return document.colours()
                .plus(Stream.of(variants.single(), variants.chained())
                        .flatMap(variant -> variant.tables().stream().skip(1))
                        .map(JoinedTable::alias)
                        .toList());
    }
}
