package io.joinlens.app.editor;

import io.joinlens.app.theme.Styles;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A line's number, then room for its count of queries and its mark. A line is built anew for each keystroke in it, and
 * controls are slow to build, so the room stays empty until there is something to put there.
 */
final class GutterCell extends Region {
    // These are in em.
    private static final double GAP = 0.2;
    private static final double COUNT_CHARACTER = 0.5;
    private static final double COUNT_PADDING = 0.65;
    private static final double MARK = 1.5;

    private final Text number = Styles.with(new Text(), "line-number");
    private @Nullable Node count;
    private @Nullable Node mark;
    private int countCharacters;

    GutterCell() {
        getStyleClass().add("gutter");
        number.setTextOrigin(VPos.TOP);
        getChildren().add(number);
    }

    void setNumber(String digits) {
        number.setText(digits);
    }

    /** Every line keeps the same room, for so many characters. */
    void setCount(@Nullable Node shown, int characters) {
        countCharacters = characters;
        count = replace(count, shown);
    }

    void setMark(@Nullable Node shown) {
        mark = replace(mark, shown);
    }

    private @Nullable Node replace(@Nullable Node old, @Nullable Node next) {
        getChildren().remove(old);
        if (next != null) {
            getChildren().add(next);
        }
        requestLayout();
        return next;
    }

    @Override
    protected double computePrefWidth(double height) {
        return markLeft() + em(MARK) + snappedRightInset();
    }

    @Override
    protected void layoutChildren() {
        number.relocate(snappedLeftInset(), snappedTopInset());
        place(count, countLeft());
        place(mark, markLeft());
    }

    private static void place(@Nullable Node node, double left) {
        if (node != null) {
            node.autosize();
            node.relocate(left, 0);
        }
    }

    private double countLeft() {
        return snappedLeftInset() + snapSizeX(number.prefWidth(-1)) + em(GAP);
    }

    private double markLeft() {
        return countLeft() + em(countCharacters * COUNT_CHARACTER + COUNT_PADDING);
    }

    private double em(double times) {
        return snapSizeX(times * number.getFont().getSize());
    }
}
