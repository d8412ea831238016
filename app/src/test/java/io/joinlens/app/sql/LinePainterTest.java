package io.joinlens.app.sql;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.sql.LinePainter.Line;
import io.joinlens.app.sql.LinePainter.Piece;
import io.joinlens.app.testing.Fx;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class LinePainterTest extends ApplicationTest {
    private static final List<List<String>> STYLES = List.of(List.of(), List.of("added"));

    private static Line line(String text, List<String> ofText, List<String> ofLine) {
        return new Line(text.isEmpty() ? List.of() : List.of(new Piece(text, ofText)), ofLine);
    }

    @Test
    void theAreaShowsTheLastLinesWhateverCameBefore() {
        Random random = new Random(8);
        Fx.run(() -> {
            StyleClassedTextArea area = new StyleClassedTextArea();
            LinePainter painter = new LinePainter(area);
            for (int round = 0; round < 500; round++) {
                List<Line> lines = Stream.generate(() -> line(
                                "a".repeat(random.nextInt(3)),
                                STYLES.get(random.nextInt(2)),
                                STYLES.get(random.nextInt(2))))
                        .limit(1 + random.nextInt(4))
                        .toList();
                painter.paint(lines);
                assertThat(area.getParagraphs().stream()
                                .map(shown -> line(
                                        shown.getText(),
                                        List.copyOf(shown.getStyleOfChar(0)),
                                        List.copyOf(shown.getParagraphStyle()))))
                        .containsExactlyElementsOf(lines);
            }
            painter.paint(List.of());
            assertThat(area.getText()).isEmpty();
            area.dispose();
        });
    }

    @Test
    void linesThatDoNotChangeStayAndSoDoesTheSelection() {
        Fx.run(() -> {
            StyleClassedTextArea area = new StyleClassedTextArea();
            LinePainter painter = new LinePainter(area);
            Line select = line("SELECT 1", List.of(), List.of());
            painter.paint(List.of(select, line("WHERE a", List.of(), List.of())));
            Object first = area.getParagraph(0);
            area.selectRange(0, 6);

            painter.paint(List.of(select, line("WHERE ab", List.of(), List.of())));

            assertThat(area.getParagraph(0)).isSameAs(first);
            assertThat(area.getSelectedText()).isEqualTo("SELECT");
            area.dispose();
        });
    }
}
