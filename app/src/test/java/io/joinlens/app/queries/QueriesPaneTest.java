package io.joinlens.app.queries;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.sql.SqlView;
import io.joinlens.app.testing.Fx;
import io.joinlens.app.theme.Theme;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.db.Status;
import io.joinlens.engine.source.Span;
import io.joinlens.engine.testing.TestDatabases;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class QueriesPaneTest extends ApplicationTest {
    private static final String PREFETCH = "x = 1\nPizza.objects.prefetch_related('toppings')";

    private final Database sample = TestDatabases.sample();
    private ScriptDocument document;
    private Theme theme;

    @Override
    public void start(Stage stage) {
        theme = Theme.install();
        document = new ScriptDocument("", new SimpleObjectProperty<>(sample));
        stage.setScene(new Scene(new QueriesPane(document), 900, 700));
        stage.show();
    }

    @Override
    public void stop() {
        document.close();
        theme.close();
    }

    private void run(String text) {
        interact(() -> document.text().edit(text));
        Fx.eventually(() -> assertThat(document.runProperty().get())
                .isNotNull()
                .extracting("text")
                .isEqualTo(text));
        interact(() -> lookup("#queries").query().getScene().getRoot().layout());
    }

    private List<Object> column(String title) {
        QueryTable table = lookup("#queries").query();
        var column = table.getColumns().stream()
                .filter(each -> each.getText().equals(title))
                .findFirst()
                .orElseThrow();
        return table.getItems().stream().<Object>map(column::getCellData).toList();
    }

    private String shownSql() {
        return lookup("#logged-sql").queryAs(SqlView.class).text();
    }

    @Test
    void listsEachStatementWithItsRowsLineAndCause() {
        run(PREFETCH);

        assertThat(lookup("2 queries").tryQuery()).isPresent();
        assertThat(column("Rows")).containsExactly(6L, 12L);
        assertThat(column("Line")).containsExactly(2, 2);
        assertThat(column("Cause")).last().isEqualTo("prefetch of toppings");
    }

    @Test
    void theSelectedStatementIsShownCopiedAndTracedToItsCode() {
        List<Span> revealed = new ArrayList<>();
        document.onReveal(revealed::add);
        run(PREFETCH);

        clickOn("12").clickOn("#copy-logged-sql").clickOn("Line 2");

        assertThat(shownSql()).contains("\nFROM \"pizzeria_topping\"");
        assertThat(Fx.get(() -> Clipboard.getSystemClipboard().getString()))
                .contains("pizzeria_topping")
                .endsWith(";\n");
        assertThat(revealed).singleElement().matches(span -> span.in(PREFETCH).contains("toppings"));
    }

    @Test
    void aFailedStatementIsListedAndSelected() {
        run("Tag.objects.count()\nBlog.objects.filter(name__regex='(')");

        assertThat(column("Status")).containsExactly(Status.OK, Status.FAILED);
        assertThat(shownSql()).contains("blog_blog");
    }

    @Test
    void aRunThatSendsNothingSaysSo() {
        run(PREFETCH);
        run("lazy = Blog.objects.all()");

        assertThat(column("Rows")).isEmpty();
        assertThat(lookup(".empty-hint").query().isVisible()).isTrue();
    }
}
