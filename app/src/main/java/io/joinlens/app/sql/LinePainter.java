package io.joinlens.app.sql;

import java.util.Collection;
import java.util.List;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.StyledSegment;

/** Keeps a text area showing some lines. Each line that is replaced is built and styled anew, so only those that differ are. */
final class LinePainter {
    private static final Line BLANK = new Line(List.of(), List.of());

    /** Some text with its style classes. */
    record Piece(String text, List<String> style) {}

    /** Pieces of text, and the style classes of the line as a whole. */
    record Line(List<Piece> pieces, List<String> style) {}

    private final StyleClassedTextArea area;
    private List<Line> painted = List.of(BLANK);

    LinePainter(StyleClassedTextArea area) {
        this.area = area;
    }

    void paint(List<Line> wanted) {
        List<Line> lines = wanted.isEmpty() ? List.of(BLANK) : wanted;
        int caret = area.getCaretPosition();
        int anchor = area.getAnchor();
        String text = area.getText();
        int common = Math.min(lines.size(), painted.size());
        int first = 0;
        while (first < common && lines.get(first).equals(painted.get(first))) {
            first++;
        }
        if (first == lines.size() && first == painted.size()) {
            return;
        }
        // An area has no range of no lines, so at least one is replaced.
        first = Math.min(first, common - 1);
        int kept = 0;
        while (first + kept < common - 1
                && lines.get(lines.size() - 1 - kept).equals(painted.get(painted.size() - 1 - kept))) {
            kept++;
        }
        replace(first, painted.size() - 1 - kept, lines.subList(first, lines.size() - kept));
        painted = lines;
        boolean restyled = text.equals(area.getText());
        if (restyled && !(area.getAnchor() == anchor && area.getCaretPosition() == caret)) {
            area.selectRange(anchor, caret);
        } else if (!restyled && first == 0) {
            area.moveTo(0);
        }
    }

    private void replace(int first, int last, List<Line> lines) {
        var document = new ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>>(
                area.getSegOps(), List.of());
        for (Line line : lines) {
            List<Piece> pieces = line.pieces().isEmpty() ? List.of(new Piece("", List.of())) : line.pieces();
            document.addParagraph(
                    pieces.stream()
                            .map(piece -> new StyledSegment<String, Collection<String>>(piece.text(), piece.style()))
                            .toList(),
                    line.style());
        }
        // The area's own replace() would move the caret there, and scroll to it.
        area.getContent()
                .replace(
                        area.getAbsolutePosition(first, 0),
                        area.getAbsolutePosition(last, area.getParagraphLength(last)),
                        document.build());
        // The lines at the two ends may keep the style of those that they replace.
        for (int i = 0; i < lines.size(); i++) {
            if (!List.copyOf(area.getParagraph(first + i).getParagraphStyle())
                    .equals(lines.get(i).style())) {
                area.setParagraphStyle(first + i, lines.get(i).style());
            }
        }
    }
}
