package io.joinlens.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.testing.Fx;
import io.joinlens.app.theme.Banner;
import io.joinlens.planviewer.PlanViewer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanWindowTest extends WindowFixture {
    private static final String SCAN = "Seq Scan on %s  (cost=0.00..9.00 rows=3 width=4)\n";

    @Test
    void plansAreOpenedAndPastedWithoutAConnection(@TempDir Path folder) throws IOException {
        Path two = Files.writeString(
                folder.resolve("two.txt"), SCAN.formatted("a") + "\n" + SCAN.formatted("b"), StandardCharsets.UTF_16);
        Path script = Files.writeString(folder.resolve("query.txt"), "Blog.objects.all()");
        start(List.of(script, two), () -> {
            throw new IllegalStateException("No database");
        });
        Fx.eventually(() -> assertThat(lookup(".plan-list").tryQuery()).isPresent());
        Scene plans = lookup(".plan-list").query().getScene();
        PlanViewer viewer = (PlanViewer) plans.lookup(".plan-viewer");
        assertThat(text()).isEqualTo("Blog.objects.all()");

        clickOn("two.txt · 2");
        assertThat(viewer.planProperty().get().root().relation()).contains("b");

        paste("Sort  (cost=0.00..9.00 rows=3 width=4)\n  ->  Seq Scan on c  (cost=0.0");
        Fx.eventually(() ->
                assertThat(((Label) plans.lookup(".plan-warning")).getText()).contains("cut off", "line 2"));

        paste("no plan at all");
        Fx.eventually(
                () -> assertThat(((Banner) plans.lookup(".banner")).text()).contains("There is no plan here"));
        assertThat(viewer.planProperty().get().root().type()).isEqualTo("Sort");
    }

    private void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        push(KeyCode.SHORTCUT, KeyCode.V);
    }
}
