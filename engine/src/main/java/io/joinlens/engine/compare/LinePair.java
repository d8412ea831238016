package io.joinlens.engine.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of each of two statements, to be shown level with each other.
 *
 * @param left null opposite a line that only the right statement has
 * @param right null opposite a line that only the left statement has
 */
public record LinePair<T>(@Nullable T left, @Nullable T right, boolean differs) {
    /** Tables before a dot, brackets and connectives: what changes in a condition when it moves or gets another alias. */
    private static final Pattern INCIDENTAL =
            Pattern.compile("(?:\"[^\"]*\"|\\w+)\\.(?=\")|[()\\s]|^\\s*(?:WHERE|AND|OR)\\b");

    /** Pairs the lines up, so that a condition stays beside itself even where only one side has it on {@code T3}. */
    public static <T> List<LinePair<T>> align(List<T> left, List<T> right, Function<T, String> text) {
        List<LinePair<T>> pairs = new ArrayList<>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(gists(left, text), gists(right, text), true).getDeltas()) {
            int lefts = delta.getSource().size();
            int rights = delta.getTarget().size();
            for (int i = 0; i < Math.max(lefts, rights); i++) {
                T one = i < lefts ? left.get(delta.getSource().getPosition() + i) : null;
                T other = i < rights ? right.get(delta.getTarget().getPosition() + i) : null;
                boolean same =
                        one != null && other != null && trimmed(text.apply(one)).equals(trimmed(text.apply(other)));
                pairs.add(new LinePair<>(one, other, !same));
            }
        }
        return pairs;
    }

    /** Indentation and closing brackets only echo a change that is marked where the bracket opens. */
    private static String trimmed(String line) {
        return line.strip().replaceFirst("\\)++$", "");
    }

    private static <T> List<String> gists(List<T> lines, Function<T, String> text) {
        return lines.stream()
                .map(line -> INCIDENTAL.matcher(text.apply(line)).replaceAll(""))
                .toList();
    }
}
