package io.joinlens.engine.lesson;

import io.joinlens.engine.script.ScriptRun;
import io.joinlens.engine.script.result.ObjectRow;
import io.joinlens.engine.script.result.ResultTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells how a run's result differs from the solution's. What the solution does not give is not looked at. */
final class Answer {
    /** Sums of floats depend on the order in which they are added. */
    private static final MathContext FLOAT_DIGITS = new MathContext(12);

    private static final int LONGEST_QUOTE = 80;

    private final ScriptRun expected;
    private final boolean ordered;
    private final Set<String> annotations = new TreeSet<>();

    /** A row or a printed line: what decides whether two are the same, and how to name it. */
    private record Item(@Nullable Object key, String text) {}

    Answer(ScriptRun expected, boolean ordered) {
        this.expected = expected;
        this.ordered = ordered;
        for (Object row : rowsOf(expected)) {
            if (row instanceof ObjectRow object) {
                Set<String> added = new HashSet<>(object.fields().keySet());
                object.model().fields().forEach(field -> added.remove(field.attribute()));
                annotations.addAll(added);
            }
        }
    }

    /** The items of a list, or a lone value as one row. */
    static List<?> rowsOf(ScriptRun run) {
        Object value = run.result().value();
        if (value == null) {
            return List.of();
        }
        return value instanceof List<?> rows ? rows : List.of(value);
    }

    /** A sentence on the first difference, if there is one. */
    Optional<String> differenceOf(ScriptRun given) {
        Optional<String> printed = expected.output().isEmpty()
                ? Optional.empty()
                : difference("printed line", lines(expected), lines(given));
        return printed.or(() -> expected.result().value() == null ? Optional.empty() : resultDifference(given));
    }

    private Optional<String> resultDifference(ScriptRun given) {
        if (given.result().value() == null) {
            return Optional.of("The last line gives no result. End the script with the queryset or value itself.");
        }
        for (String name : annotations) {
            if (rowsOf(given).stream()
                    .anyMatch(row ->
                            row instanceof ObjectRow object && !object.fields().containsKey(name))) {
                return Optional.of("Each object needs an annotation called '" + name + "'.");
            }
        }
        return difference("row", rows(expected), rows(given));
    }

    private Optional<String> difference(String noun, List<Item> wanted, List<Item> given) {
        Optional<String> missing = firstUnmatched(wanted, given).map(item -> "Missing: " + quote(item) + ".");
        Optional<String> extra = firstUnmatched(given, wanted)
                .map(item -> (keys(wanted).contains(item.key()) ? "Repeated: " : "Not expected: ") + quote(item) + ".");
        if (missing.isEmpty() && extra.isEmpty()) {
            return !ordered || keys(wanted).equals(keys(given))
                    ? Optional.empty()
                    : Optional.of("These are the right " + noun + "s, in the wrong order.");
        }
        Optional<String> count = Optional.of(String.format(
                        Locale.US,
                        "You have %,d %s%s, and need %,d.",
                        given.size(),
                        noun,
                        given.size() == 1 ? "" : "s",
                        wanted.size()))
                .filter(sentence -> given.size() != wanted.size());
        return Optional.of(
                Stream.of(count, missing, extra).flatMap(Optional::stream).collect(Collectors.joining(" ")));
    }

    /** Repeats count: each of the others matches one item only. */
    private static Optional<Item> firstUnmatched(List<Item> items, List<Item> others) {
        Map<@Nullable Object, Integer> left = new HashMap<>();
        others.forEach(other -> left.merge(other.key(), 1, Integer::sum));
        for (Item item : items) {
            if (left.merge(item.key(), -1, Integer::sum) < 0) {
                return Optional.of(item);
            }
        }
        return Optional.empty();
    }

    private static List<@Nullable Object> keys(List<Item> items) {
        return items.stream().<@Nullable Object>map(Item::key).toList();
    }

    private static List<Item> lines(ScriptRun run) {
        return run.output()
                .lines()
                .map(String::stripTrailing)
                .map(line -> new Item(line, line))
                .toList();
    }

    private List<Item> rows(ScriptRun run) {
        return rowsOf(run).stream().map(row -> new Item(key(row), text(row))).toList();
    }

    /** An object is the same whichever of its fields and relations are loaded, and 2 is the same as 2.0. */
    private @Nullable Object key(@Nullable Object value) {
        if (value instanceof ObjectRow object) {
            return Arrays.asList(
                    object.model().name(),
                    object.pk(),
                    annotations.stream()
                            .map(name -> key(object.fields().get(name)))
                            .toList());
        } else if (value instanceof List<?> list) {
            return list.stream().map(this::key).toList();
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = new HashMap<>();
            map.forEach((name, item) -> entries.put(name, key(item)));
            return entries;
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            BigDecimal exact = new BigDecimal(number.toString());
            return (exact.scale() > 0 ? exact.round(FLOAT_DIGITS) : exact).stripTrailingZeros();
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
    }

    private String text(@Nullable Object row) {
        return row instanceof ObjectRow object
                ? "<" + object.model().name() + ": " + object.label() + ">"
                        + annotations.stream()
                                .map(name -> " " + name + "="
                                        + ResultTable.text(object.fields().get(name)))
                                .collect(Collectors.joining())
                : ResultTable.text(row);
    }

    private static String quote(Item item) {
        String text = item.text();
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        return "“" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…") + "”";
    }
}
