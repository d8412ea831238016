package io.joinlens.app.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.testing.Fx;
import io.joinlens.app.theme.Banner;
import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.Theme;
import io.joinlens.engine.db.Address;
import io.joinlens.engine.db.ConnectionSettings;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.testing.TestDatabases;
import io.joinlens.planviewer.PlanViewer;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class PlanPaneTest extends ApplicationTest {
    private static final String LENNON =
            "Blog.objects.filter(entry__headline__contains='Lennon').filter(entry__pub_date__year=2008)";

    private final ObjectProperty<Database> database = new SimpleObjectProperty<>();
    private ScriptDocument document;
    private PlanPane pane;
    private Theme theme;

    @Override
    public void start(Stage stage) {
        theme = Theme.install();
        document = new ScriptDocument(LENNON, database);
        pane = new PlanPane(document);
        stage.setScene(new Scene(pane, 900, 900));
        stage.show();
    }

    @Override
    public void stop() {
        document.close();
        theme.close();
        if (!database.get().isSample()) {
            database.get().close();
        }
    }

    private void use(Database opened) {
        interact(() -> {
            database.set(opened);
            pane.follow();
        });
    }

    private void useUsersPostgres() {
        use(Database.open(ConnectionSettings.of(Address.parse(TestDatabases.postgresUrl()))));
    }

    private Plan plan() {
        return lookup(".plan-viewer").queryAs(PlanViewer.class).planProperty().get();
    }

    private List<String> texts(String selector) {
        return lookup(selector).queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList();
    }

    private void awaitTables(String... tables) {
        Fx.eventually(() -> assertThat(texts(".plan-table")).containsExactlyInAnyOrder(tables));
    }

    private void click(String button) {
        clickOn(lookup(".offers .button")
                .match(node -> ((Button) node).getText().equals(button))
                .<Node>query());
    }

    private String notice() {
        return lookup(".notices .banner").queryAs(Banner.class).text();
    }

    @Test
    void onTheSampleThePlanFollowsTheTextAndIsAnalyzedOnlyOnRequest() {
        use(TestDatabases.sample());
        awaitTables("blog_blog", "blog_entry", "blog_entry T3");
        assertThat(plan().isAnalyzed()).isFalse();

        interact(() -> pane.explain(true));
        Fx.eventually(() -> assertThat(plan().isAnalyzed()).isTrue());
        interact(pane::follow);
        Fx.eventually(() -> assertThat(document.busyProperty().get()).isFalse());
        assertThat(plan().isAnalyzed()).isTrue();

        interact(() -> {
            document.text().edit("Tag.objects.all()");
            pane.follow();
        });
        awaitTables("blog_tag");
        assertThat(plan().isAnalyzed()).isFalse();
    }

    @Test
    void onAUsersDatabaseNothingIsAskedUntilAButtonIsPressed() {
        useUsersPostgres();
        assertThat(document.busyProperty().get()).isFalse();
        assertThat(plan()).isNull();

        click("Explain analyze");
        awaitTables("blog_blog", "blog_entry", "blog_entry T3");
        assertThat(plan().root().rows()).hasValue(3);

        interact(() -> document.text().edit("Tag.objects.all()"));
        assertThat(notice()).contains("has changed");
        assertThat(texts(".plan-table")).contains("blog_blog");
    }

    @Test
    void nodesTakeTheColourAndStepOfTheirAliasAndShareItsSelection() {
        use(TestDatabases.postgres());
        awaitTables("blog_blog", "blog_entry", "blog_entry T3");
        assertThat(texts(".alias-2 .plan-table")).containsExactly("blog_entry T3");
        assertThat(texts(".alias-2 .plan-note")).containsOnly("step 2 · filter");
        assertThat(document.selectedAliasProperty().get()).isNull();

        clickOn("blog_blog").clickOn("blog_entry T3");
        assertThat(document.selectedAliasProperty().get()).isEqualTo("T3");

        interact(() -> document.selectedAliasProperty().set("blog_entry"));
        assertThat(lookup(".plan-card").queryAllAs(Node.class))
                .filteredOn(card -> card.getPseudoClassStates().contains(Styles.MARKED))
                .isNotEmpty()
                .allMatch(card -> card.getStyleClass().contains("alias-1"));
    }

    @Test
    void aStatementThatFailsIsToldInPlace() {
        useUsersPostgres();
        interact(() -> document.text().edit("Blog.objects.filter(name__regex='(')"));

        click("Explain analyze");

        Fx.eventually(() -> assertThat(notice()).contains("invalid regular expression"));
    }
}
