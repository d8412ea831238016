package io.joinlens.app.rows;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.testing.Fx;
import io.joinlens.app.window.WindowFixture;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.NodeQueryUtils;

class RowsPaneTest extends WindowFixture {
    private void assertShown(String... texts) {
        Fx.eventually(() -> assertThat(shownIn(".rows-pane")).contains(texts));
    }

    @Test
    void rowsShowTheirRepeatsAndOpenToWhatWasLoadedWithThem() {
        startOnSample();
        showResults("rows");
        assertShown("3 rows");
        assertThat(rows("name")).containsExactlyInAnyOrder("Beatles Blog", "Beatles Blog", "Pop Music Blog");
        assertShown("3 rows, 2 distinct", "repeat of");

        setText("Blog.objects.filter(id=1).prefetch_related('entry_set__tags')");
        awaitRun();
        clickOn("#rows .opener");
        assertShown("headline: New Lennon Biography");
        int opened = rows("name").size();
        push(KeyCode.DOWN).push(KeyCode.RIGHT);
        assertThat(rows("name")).hasSizeGreaterThan(opened);
        push(KeyCode.UP).push(KeyCode.LEFT);
        assertThat(rows("name")).containsExactly("Beatles Blog");
    }

    @Test
    void aLoneValueIsShownWithWhatWasPrinted() {
        startWith("print('counting')\nBlog.objects.count()");
        showResults("rows");
        assertThat(rows("value")).containsExactly("6");
        assertShown("1 value", "Printed", "counting");
    }

    @Test
    void anErrorOfTheRunKeepsWhatWasPrintedAndNamesItsLine() {
        startWith("print('before')\nBlog.objects.get(name='?')");
        showResults("rows");
        assertShown("DoesNotExist", "Line 2", "before");
    }

    @Test
    void theSelectedRowsAreCopiedUnderTheirHeadings() {
        startWith("Blog.objects.order_by('id').values('id', 'name')");
        showResults("rows");
        assertShown("6 rows");
        Node cell = lookup("#rows .table-cell")
                .match(NodeQueryUtils.hasText("Beatles Blog"))
                .query();
        clickOn(cell).push(KeyCode.SHORTCUT, KeyCode.C);
        assertThat(Fx.get(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("id\tname\n1\tBeatles Blog\n");
    }
}
