package io.joinlens.app.queries;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.testing.Fx;
import io.joinlens.app.window.WindowFixture;
import java.nio.file.Path;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueriesPaneTest extends WindowFixture {
    private static final String N_PLUS_ONE = "for entry in Entry.objects.all():\n    print(entry.blog.name)\n";

    private void assertShown(String selector, String... texts) {
        Fx.eventually(() -> assertThat(shownIn(selector)).contains(texts));
    }

    @Test
    void anNPlusOneIsFoldedBudgetedExportedAndSeenToBeCured(@TempDir Path folder) {
        startWith(N_PLUS_ONE);
        showResults("queries");
        assertShown("#queries-pane", "17 queries", "16 similar", "lazy load of entry.blog", "11 duplicates");
        assertShown("#code", " 1×", "16×");

        clickOn("16 similar").push(KeyCode.RIGHT);
        assertShown("#queries-pane", "Query 2, first of 16", "duplicate of 2");
        clickOn("#copy-logged-sql").clickOn("Line 2");
        Fx.run(() -> {
            assertThat(Clipboard.getSystemClipboard().getString())
                    .contains("FROM \"blog_blog\"")
                    .endsWith(";\n");
            assertThat(lookup("#code").queryAs(CodeArea.class).getSelectedText())
                    .isEqualTo("entry.blog");
        });
        clickOn("#timeline");
        Fx.eventually(() -> assertThat(shownIn("#queries-pane")).doesNotContain("first of 16"));

        dialogs.fileToSave = folder.resolve("log.csv");
        clickOn("#export-log").clickOn("As CSV…");
        Fx.eventually(() -> assertThat(dialogs.fileToSave).content().hasLineCount(18));

        clickOn("#budget").write("3");
        assertShown("#queries-pane", "Line 2 needs query 4 (lazy load of entry.blog)", "3 queries");

        setText(N_PLUS_ONE.replace("all()", "select_related('blog')"));
        assertShown("#history", "17 queries", "→", "1 query");

        setText("Blog.objects.update(name='x')");
        assertShown("#queries-pane", "1 write was rolled back");
        setText("Tag.objects.count()\nBlog.objects.filter(name__regex='(')");
        assertShown("#queries-pane", "failed", "Query 2");
        setText("lazy = Blog.objects.all()");
        assertShown("#queries-pane", "A queryset is lazy");
    }

    @Test
    void aLoggedStatementIsExplainedThenEditedAndRunInATabOfItsOwn() {
        startWith("Pizza.objects.prefetch_related('toppings')");
        showResults("queries");
        assertShown("#queries", "prefetch of toppings");
        clickOn("prefetch of toppings").clickOn("#explain-logged-sql");
        assertShown("#results", "pizzeria_topping");

        showResults("queries");
        clickOn("Open in tab");
        awaitRun();
        assertThat(text()).startsWith("SELECT").contains("pizzeria_topping");
        assertShown(".rows-pane", "12 rows");

        setText("select name from blog_blog where id = 1;");
        awaitRun();
        assertThat(rows("name")).containsExactly("Beatles Blog");
        push(KeyCode.SHORTCUT, KeyCode.E);
        assertShown("#plan", "Planned", "id = ");
        setText("commit");
        assertShown("#plan", "COMMIT was not run");
    }
}
