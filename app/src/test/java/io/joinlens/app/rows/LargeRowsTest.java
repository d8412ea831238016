package io.joinlens.app.rows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.joinlens.app.testing.Fx;
import io.joinlens.app.window.WindowFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeRowsTest extends WindowFixture {
    @TempDir
    Path folder;

    private void assertShown(String... texts) {
        Fx.eventually(() -> assertThat(shownIn(".rows-pane")).contains(texts));
    }

    private Path export(RowFormat format, String name, String outcome) {
        dialogs.fileToSave = folder.resolve(name);
        interact(() -> lookup(".rows-pane").queryAs(RowsPane.class).export(format));
        assertShown(outcome, name);
        return dialogs.fileToSave;
    }

    @Test
    void aLargeResultIsReadInPartsAndExportedWhole() throws IOException {
        startOnSample();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        setText(
                "SELECT -\"X\" AS n, '=1,2' AS formula, NULL AS t, '' AS t, REPEAT('ab', CASE \"X\" WHEN 1 THEN 5000 ELSE 1 END) AS long FROM SYSTEM_RANGE(1, 4000)");
        awaitRun();
        showResults("rows");
        assertShown("First 1,000 rows", "NULL", "empty");

        assertThat(Files.readAllLines(export(RowFormat.CSV, "all.csv", "Exported 4,000 rows.")))
                .hasSize(4001)
                .startsWith("\uFEFFn,formula,t,t,long")
                .endsWith("-4000,\"'=1,2\",,\"\",ab");
        export(RowFormat.CSV, "gone/all.csv", "no such file or folder");

        clickOn("-1").type(KeyCode.RIGHT, 4).push(KeyCode.ENTER);
        assertShown("long, row 1", "10,000 characters");
        clickOn("Copy Cell");
        assertThat(Fx.get(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("ab".repeat(5000));

        clickOn("#more-rows");
        Fx.eventually(() -> assertThat(shownIn(".rows-pane")).doesNotContain("First", "Read up to"));
        assertThat(rows("n")).hasSize(4000);
        JsonNode json = new ObjectMapper()
                .readTree(export(RowFormat.JSON, "all.json", "Exported 4,000 rows.")
                        .toFile());
        assertThat(json).hasSize(4000);
        assertThat(json.get(1)).hasToString("{\"n\":-2,\"formula\":\"=1,2\",\"t\":null,\"t_2\":\"\",\"long\":\"ab\"}");
    }
}
