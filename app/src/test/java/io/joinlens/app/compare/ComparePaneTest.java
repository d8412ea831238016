package io.joinlens.app.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.sql.SqlView;
import io.joinlens.app.testing.Fx;
import io.joinlens.app.theme.Banner;
import io.joinlens.app.theme.Theme;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.testing.TestDatabases;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;

class ComparePaneTest extends FxRobot {
    private static final String CHAINED =
            "Blog.objects.filter(entry__headline__contains='Lennon').filter(entry__pub_date__year=2008)";

    private final SimpleObjectProperty<Database> database = new SimpleObjectProperty<>();
    private ScriptDocument document;
    private Stage stage;

    private void open(String text, Database on) {
        Fx.run(() -> {
            Theme.install();
            database.set(on);
            document = new ScriptDocument(text, database);
            stage = new Stage();
            stage.setScene(new Scene(new ComparePane(document), 760, 640));
            stage.show();
        });
        targetWindow(stage);
    }

    @AfterEach
    void close() {
        Fx.run(() -> {
            document.close();
            stage.close();
        });
    }

    private String summary(String form) {
        return lookup("#" + form + "-summary").<Label>query().getText();
    }

    private List<String> sql(String form) {
        return List.of(lookup("#" + form + "-sql").<SqlView>query().text().split("\n", -1));
    }

    private List<Label> tables(String form) {
        return lookup("#" + form + "-joins").<JoinDiagram>query().getChildrenUnmodifiable().stream()
                .filter(Label.class::isInstance)
                .map(Label.class::cast)
                .toList();
    }

    @Test
    void bothFormsAreShownWithTheirJoinsRowsAndAlignedStatements() {
        open(CHAINED, TestDatabases.sample());
        Fx.eventually(() -> {
            assertThat(summary("single")).isEqualTo("1 join · 1 row");
            assertThat(summary("chained")).isEqualTo("2 joins · 3 rows · yours");
            assertThat(lookup("#compare-verdict").<Banner>query().text()).contains("the same entry", "adds 1 blog");
            assertThat(tables("chained"))
                    .extracting(Label::getText)
                    .containsExactly("blog_blog", "blog_entry", "blog_entry T3");
            assertThat(sql("single"))
                    .hasSameSizeAs(sql("chained"))
                    .first()
                    .asString()
                    .contains("3 columns");
            assertThat(sql("single").get(sql("chained").indexOf("INNER JOIN \"blog_entry\" T3")))
                    .isEmpty();
        });
    }

    @Test
    void useThisRewritesTheScriptInOneUndoableStep() {
        open(CHAINED, TestDatabases.sample());
        Fx.eventually(() -> assertThat(summary("single")).endsWith("1 row"));
        clickOn("#single-use");
        Fx.eventually(() -> {
            assertThat(document.text().get()).containsOnlyOnce("filter");
            assertThat(summary("single")).endsWith("yours");
        });
        Fx.run(() -> {
            document.text().undo();
            assertThat(document.text().get()).isEqualTo(CHAINED);
        });
    }

    @Test
    void aClickOnATableSelectsItsAliasEverywhere() {
        open(CHAINED, TestDatabases.sample());
        Fx.eventually(() -> assertThat(summary("single")).endsWith("1 row"));
        clickOn(Fx.get(() -> tables("chained").get(2)));
        Fx.eventually(() -> assertThat(document.selectedAliasProperty().get()).isEqualTo("T3"));
    }

    @Test
    void aDeepTreeStaysInsideItsColumn() {
        open(
                "Blog.objects.filter(entry__authors__books__publisher__name='a', entry__tags__name='b')",
                TestDatabases.sample());
        Fx.eventually(() -> {
            double width = lookup("#single-joins").<JoinDiagram>query().getWidth();
            assertThat(tables("single"))
                    .hasSize(9)
                    .allMatch(table ->
                            table.getWidth() > 0 && table.getBoundsInParent().getMaxX() <= width);
        });
    }

    @Test
    void onAUsersDatabaseRowsAreCountedOnlyWhenAsked() {
        open(CHAINED, TestDatabases.sample());
        Fx.eventually(() -> assertThat(summary("single")).endsWith("1 row"));
        Database postgres = TestDatabases.postgres();
        Fx.run(() -> {
            database.set(postgres);
            assertThat(summary("single")).isEqualTo("1 join");
            assertThat(document.busyProperty().get()).isFalse();
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
        clickOn("#compare-count");
        Fx.eventually(() -> assertThat(summary("chained")).isEqualTo("2 joins · 3 rows · yours"));
    }

    @Test
    void theLastComparisonStaysWhileTheTextHasAnErrorButCannotBeUsed() {
        open(CHAINED, TestDatabases.sample());
        Fx.run(() -> {
            document.text().edit(CHAINED + ".filter(");
            assertThat(summary("chained")).startsWith("2 joins");
            assertThat(lookup("#single-use").<Node>query().isDisabled()).isTrue();
        });
    }

    @Test
    void oneConditionGivesAHintInstead() {
        open("Blog.objects.filter(name='a')", TestDatabases.sample());
        Fx.run(() ->
                assertThat(lookup("#compare-hint").<Node>query().isVisible()).isTrue());
    }
}
