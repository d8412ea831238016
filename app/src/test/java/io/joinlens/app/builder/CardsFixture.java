package io.joinlens.app.builder;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.testing.Fx;
import io.joinlens.app.window.WindowFixture;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.stage.PopupWindow;
import org.testfx.util.WaitForAsyncUtils;

/** Uses the cards of the whole window as a user does. Controls are found by the names that a screen reader gives. */
abstract class CardsFixture extends WindowFixture {
    /** The last visible control of the cards with this accessible name. */
    protected Node named(String name) {
        return named(name, 0);
    }

    private Node named(String name, int beforeLast) {
        WaitForAsyncUtils.waitForFxEvents();
        return Fx.get(() -> {
            List<Node> found = controls(lookup("#builder").query())
                    .filter(node -> name.equals(node.getAccessibleText()))
                    .toList();
            assertThat(found)
                    .as("the controls named '%s' in%n%s", name, shownIn("#builder"))
                    .hasSizeGreaterThan(beforeLast);
            return found.get(found.size() - 1 - beforeLast);
        });
    }

    protected static Stream<Node> controls(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        if (node.isFocusTraversable()) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(CardsFixture::controls)
                : Stream.empty();
    }

    /** Focusing a control first scrolls it into view, as the user would with the wheel. */
    protected void click(String name) {
        click(name, 0);
    }

    /** Clicks an earlier control of the name, such as one in a nested card. */
    protected void click(String name, int beforeLast) {
        interact(named(name, beforeLast)::requestFocus);
        layOut();
        clickOn(named(name, beforeLast));
    }

    protected void layOut() {
        WaitForAsyncUtils.waitForFxEvents();
        interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
    }

    /** Searches in the open picker and takes the first match. */
    protected void pick(String search) {
        Fx.eventually(() -> assertThat(lookup(".path-picker").tryQuery()).isPresent());
        write(search).type(KeyCode.ENTER);
    }

    /** Clicks a line of the open picker or menu. */
    protected void choose(String label) {
        Callable<Optional<Node>> line = () -> listWindows().stream()
                .filter(PopupWindow.class::isInstance)
                .flatMap(popup -> popup.getScene().getRoot().lookupAll(".label").stream())
                .filter(node -> node instanceof Label shown && label.equals(shown.getText()) && isShown(node))
                .findFirst();
        Fx.eventually(() ->
                assertThat(line).satisfies(found -> assertThat(found.call()).isPresent()));
        clickOn(Fx.get(line).orElseThrow());
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    protected String focused() {
        return Fx.get(() -> stage.getScene().getFocusOwner().getAccessibleText());
    }

    protected void assertCardsShow(String... texts) {
        Fx.eventually(() -> assertThat(shownIn("#builder")).containsSubsequence(texts));
    }

    protected void assertCodeIs(String code) {
        Fx.eventually(() -> assertThat(document().text().get()).isEqualToIgnoringWhitespace(code));
    }

    protected List<String> rowsAfterRun(String column) {
        awaitRun();
        showResults("rows");
        return rows(column);
    }
}
