package io.joinlens.planviewer;

import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** A font with the widths of its letters, so that thousands of texts can be fitted quickly and on any thread. */
final class Lettering {
    private static final int MEASURED = 256;
    private static final int FIRST_WIDE = 0x2E80;
    private static final double USUAL_WIDTH = 0.7;

    private final Font font;
    private final double[] widths = new double[MEASURED];

    Lettering(Font font) {
        this.font = font;
        Text letter = new Text();
        letter.setFont(font);
        for (char c = ' '; c < MEASURED; c++) {
            letter.setText(String.valueOf(c));
            widths[c] = letter.getLayoutBounds().getWidth();
        }
    }

    Font font() {
        return font;
    }

    double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += width(text.charAt(i));
        }
        return width;
    }

    private double width(char c) {
        return c < MEASURED ? widths[c] : font.getSize() * (c < FIRST_WIDE && c != '…' ? USUAL_WIDTH : 1);
    }

    /** The text on one line, cut short with an ellipsis if it is wider than the room. */
    String fit(String text, double room) {
        double used = 0;
        int fitting = 0;
        for (int i = 0; i < text.length(); i++) {
            used += width(text.charAt(i));
            if (used > room) {
                return fitting == 0 ? "" : text.substring(0, fitting).replace('\n', ' ') + "…";
            }
            fitting = used + width('…') <= room && !Character.isHighSurrogate(text.charAt(i)) ? i + 1 : fitting;
        }
        return text.replace('\n', ' ');
    }
}
