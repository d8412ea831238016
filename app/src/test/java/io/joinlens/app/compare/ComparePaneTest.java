package io.joinlens.app.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.sql.SqlView;
import io.joinlens.app.testing.Fx;
import io.joinlens.app.theme.Banner;
import io.joinlens.app.window.WindowFixture;
import io.joinlens.engine.db.Address;
import io.joinlens.engine.db.ConnectionSettings;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.testing.TestDatabases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparePaneTest extends WindowFixture {
    private static final String CHAINED =
            "Blog.objects.filter(entry__headline__contains='Lennon').filter(entry__pub_date__year=2008)";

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
        startWith(CHAINED);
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
        startWith(CHAINED);
        setText(CHAINED + "  # mine");
        Fx.eventually(() -> assertThat(summary("single")).endsWith("1 row"));
        clickOn("#single-use");
        Fx.eventually(() -> {
            assertThat(document().text().get()).containsOnlyOnce("filter").contains("# mine");
            assertThat(summary("single")).endsWith("yours");
        });
        Fx.run(() -> {
            document().text().undo();
            assertThat(document().text().get()).isEqualTo(CHAINED + "  # mine");
        });
    }

    @Test
    void aClickOnATableSelectsItsAliasEverywhere() {
        startWith(CHAINED);
        Fx.eventually(() -> assertThat(summary("single")).endsWith("1 row"));
        clickOn(Fx.get(() -> tables("chained").get(2)));
        Fx.eventually(() -> assertThat(document().selectedAliasProperty().get()).isEqualTo("T3"));
    }

    @Test
    void aDeepTreeStaysInsideItsColumn() {
        startWith("Blog.objects.filter(entry__authors__books__publisher__name='a', entry__tags__name='b')");
        Fx.eventually(() -> {
            double width = lookup("#single-joins").<JoinDiagram>query().getWidth();
            assertThat(tables("single"))
                    .hasSize(9)
                    .allMatch(table ->
                            table.getWidth() > 0 && table.getBoundsInParent().getMaxX() <= width);
        });
    }

    @Test
    void onAUsersDatabaseRowsAreCountedOnlyWhenAsked(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("lennon.py"), CHAINED);
        start(List.of(script), () -> Database.open(ConnectionSettings.of(Address.parse(TestDatabases.postgresUrl()))));
        Fx.eventually(() -> assertThat(document().database()).isNotNull());
        showResults("compare");
        Fx.eventually(() -> {
            assertThat(summary("single")).isEqualTo("1 join");
            assertThat(document().busyProperty().get()).isFalse();
        });
        clickOn("#compare-count");
        Fx.eventually(() -> assertThat(summary("chained")).isEqualTo("2 joins · 3 rows · yours"));
    }

    @Test
    void theLastComparisonStaysWhileTheTextHasAnErrorButCannotBeUsed() {
        startWith(CHAINED);
        Fx.run(() -> {
            document().text().edit(CHAINED + ".filter(");
            assertThat(summary("chained")).startsWith("2 joins");
            assertThat(lookup("#single-use").<Node>query().isDisabled()).isTrue();
        });
    }

    @Test
    void oneConditionGivesAHintInstead() {
        startWith("Blog.objects.filter(name='a')");
        Fx.run(() ->
                assertThat(lookup("#compare-hint").<Node>query().isVisible()).isTrue());
    }
}
