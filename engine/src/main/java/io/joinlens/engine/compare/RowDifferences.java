package io.joinlens.engine.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Why the rows of two results differ: how many there are of each kind, and some of them.
 *
 * @param subject what the rows are, such as "Blog"
 * @param conditions those for which the lines tell what matched
 */
public record RowDifferences(Overlap overlap, String subject, List<Heading> conditions, List<Line> lines) {
    private static final int LINES_OF_A_KIND = 2;

    /** A condition in short, and as it is written. */
    public record Heading(String title, String code) {}

    /** How a result has a row. */
    public enum Presence {
        /** As the other has it too. */
        SHARED("✓"),
        ABSENT("–"),
        /** The other does not have it at all. */
        EXTRA("extra"),
        /** Once more than the other has it. */
        REPEAT("repeat");

        private final String label;

        Presence(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /**
     * What met a condition.
     *
     * @param rows the related rows, if there are any to name
     * @param alias of the joined table that they are from, if they are
     * @param note what else there is to say, such as "matches both"
     */
    public record Match(String rows, String alias, String note) {
        static Match note(String note) {
            return new Match("", "", note);
        }

        public String text() {
            return (rows + " " + note).strip();
        }
    }

    /** One row of either result or of both, with a match for each condition. */
    public record Line(String row, Presence left, Presence right, List<Match> matches) {
        public boolean isShared() {
            return left == Presence.SHARED;
        }
    }

    /** The first few of the rows that a sample stands for, the shared ones first, still without matches. */
    static List<Line> linesOf(Census.Sample sample, String row) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < Math.min(sample.shared(), LINES_OF_A_KIND); i++) {
            lines.add(new Line(row, Presence.SHARED, Presence.SHARED, List.of()));
        }
        boolean leftHasMore = sample.left() > sample.right();
        for (int i = 0; i < Math.min(Math.abs(sample.left() - sample.right()), LINES_OF_A_KIND); i++) {
            Presence own = i == 0 && sample.shared() == 0 ? Presence.EXTRA : Presence.REPEAT;
            lines.add(
                    new Line(row, leftHasMore ? own : Presence.ABSENT, leftHasMore ? Presence.ABSENT : own, List.of()));
        }
        return lines;
    }

    public String title() {
        return overlap.isWhole() ? "The rows are the same" : "Why the rows differ";
    }

    /** The counts, and whether the lines are all the rows. */
    public String summary(String leftTitle, String rightTitle) {
        return overlap.describe(leftTitle, rightTitle)
                + (lines.size() < overlap.rows() ? " · " + lines.size() + " shown" : "");
    }

    public List<String> headings(String leftTitle, String rightTitle) {
        return Stream.concat(
                        Stream.of(subject, leftTitle, rightTitle),
                        conditions.stream().map(Heading::title))
                .toList();
    }
}
