package io.joinlens.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.testing.Fx;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class KeyboardTest extends WindowFixture {
    private static final String SCRIPT = "print(1)\nBlog.objects.all()";

    @Test
    void tabGoesRoundTheWindowThroughCodeAndSqlAndChangesNothing() {
        startWith(SCRIPT);
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        Node start = focused();
        List<String> visited = new ArrayList<>();
        do {
            type(KeyCode.TAB);
            visited.add(focused().getId());
        } while (!focused().equals(start) && visited.size() < 40);

        assertThat(visited).containsSubsequence("copy-sql", "run", "model-tree", "code", "results");
        assertThat(text()).isEqualTo(SCRIPT);
    }

    @Test
    void tabIndentsTheCodeUnlessEscapeCameBeforeIt() {
        startWith("1");
        push(KeyCode.SHORTCUT, KeyCode.L).type(KeyCode.HOME, KeyCode.TAB);
        assertThat(text()).isEqualTo("    1");

        type(KeyCode.ESCAPE, KeyCode.TAB);
        assertThat(focused().getId()).isNotEqualTo("code");

        // The cards are out of use while the code has an error, so the walk comes straight from the row of tabs.
        push(KeyCode.SHORTCUT, KeyCode.P).type(KeyCode.TAB, 5);
        assertThat(focused().getId()).isEqualTo("results");
        assertThat(text()).isEqualTo("    1");
    }

    @Test
    void f6VisitsEachPaneAndAHiddenPaneLeavesTheFocusWithTheResults() {
        startWith(SCRIPT);
        push(KeyCode.SHORTCUT, KeyCode.L);
        for (String pane : List.of("#results", ".models-column", "#builder", "#code", "#results")) {
            type(KeyCode.F6);
            assertThat(Fx.get(() -> lookup(pane).query().isFocusWithin()))
                    .as(pane)
                    .isTrue();
        }

        push(KeyCode.SHORTCUT, KeyCode.DIGIT2).type(KeyCode.TAB).push(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(focused().getId()).isEqualTo("results");
        push(KeyCode.SHIFT, KeyCode.F6);
        assertThat(focused().getId()).isEqualTo("code");
    }

    private Node focused() {
        return Fx.get(() -> stage.getScene().getFocusOwner());
    }
}
