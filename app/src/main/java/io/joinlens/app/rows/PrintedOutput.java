package io.joinlens.app.rows;

import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.TextAreas;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.StyleClassedTextArea;

/** What a script printed. It takes no room if that is nothing. */
final class PrintedOutput extends VBox {
    private final StyleClassedTextArea area;

    PrintedOutput(ScriptDocument document) {
        area = readOnlyArea(document, "output");
        getStyleClass().add("printed");
        VirtualizedScrollPane<StyleClassedTextArea> scroller = new VirtualizedScrollPane<>(area);
        setVgrow(scroller, Priority.ALWAYS);
        Label title = Styles.label("Printed", Styles.STRONG);
        title.setLabelFor(area);
        getChildren().addAll(Styles.with(new HBox(title), Styles.PANE_BAR), scroller);
        Styles.collapsing(this);
    }

    static StyleClassedTextArea readOnlyArea(ScriptDocument document, String id) {
        StyleClassedTextArea area = TextAreas.readOnly();
        document.onClose(area::dispose);
        area.setId(id);
        area.getStyleClass().add(Styles.MONO);

        return area;
    }

    void show(String output) {
        setVisible(!output.isEmpty());
        if (!output.equals(area.getText())) {
            area.replaceText(output);
            area.moveTo(0);
            area.showParagraphAtTop(0);
        }
    }
}
