package io.joinlens.app.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.testing.Fx;
import io.joinlens.app.window.WindowFixture;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TreeCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ModelsPaneTest extends WindowFixture {
    private Node line(String title) {
        return lookup((Node node) -> node instanceof TreeCell<?> cell
                        && cell.isVisible()
                        && cell.getItem() instanceof TreeEntry entry
                        && entry.title().equals(title))
                .query();
    }

    @Test
    void aDoubleClickStartsAQueryInANewTabAndKeepsTheOld() {
        startOnSample();
        doubleClickOn(line("Pizza"));
        assertThat(text()).isEqualTo("Pizza.objects.all()\n");
        push(KeyCode.SHORTCUT, KeyCode.PAGE_UP);
        assertThat(text()).contains("Lennon");
    }

    @Test
    void aFieldIsFoundAndAddedAsAConditionByKeyboard() {
        startWith("Blog.objects.all()");
        push(KeyCode.SHORTCUT, KeyCode.P).write("taglin").type(KeyCode.DOWN, KeyCode.ENTER);
        Fx.eventually(() -> assertThat(document().text().get()).contains("filter(tagline"));
    }

    @Test
    void aFieldDraggedToTheCardsBecomesACondition() {
        startWith("Blog.objects.all()");
        drag(line("tagline")).dropTo("#script-tabs");
        Fx.eventually(() -> assertThat(document().text().get()).contains("filter(tagline"));
    }

    @Test
    void theTreeShowsEstimatesAndIndexesAndTheDiagramBuildsThePathThatWasClicked() {
        startWith("Blog.objects.all()");
        Fx.eventually(() -> assertThat(shownIn(".models-pane")).contains("~6", "indexes"));
        doubleClickOn(line("indexes"));
        Fx.eventually(() -> assertThat(shownIn(".models-pane")).contains("unique"));

        clickOn("Diagram");
        for (String step : List.of("entry", "tags", "› entry", "editor", "name")) {
            clickOn(from(lookup(".diagram-pane")).lookup(step).<Node>query());
        }
        Fx.eventually(() -> assertThat(document().text().get()).contains("filter(entry__editor__name"));
        assertThat(shownIn(".diagram-pane")).contains("entry__editor", "can repeat each Blog");

        push(KeyCode.SHORTCUT, KeyCode.P);
        // The headless robot sends no request for a context menu.
        TreeCell<?> author = (TreeCell<?>) line("Author");
        interact(() -> author.getContextMenu().show(author, 100, 100));
        clickOn("Show in the Diagram");
        clickOn(from(lookup(".diagram-pane")).lookup("name").<Node>query());
        Fx.eventually(() -> assertThat(document().text().get()).contains("Author.objects", "filter(name"));
    }

    @Test
    void aSearchThatFindsNothingSaysSo() {
        startOnSample();
        clickOn("#model-search").write("zzz");
        Fx.eventually(() -> assertThat(shownIn(".models-pane")).contains("No model or field matches “zzz”"));
    }
}
