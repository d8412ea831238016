package io.joinlens.benchmarks;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints figures as a Markdown table. */
public final class Table {
    private final String format;

    /** Prints the headings. Each column is a heading and a format, such as {@code "Ratio=%.1f"}. */
    public Table(String... columns) {
        format = line(Stream.of(columns).map(column -> column.substring(column.indexOf('=') + 1)));
        System.out.println(line(Stream.of(columns).map(column -> column.substring(0, column.indexOf('=')))));
        System.out.println("|---".repeat(columns.length) + "|");
    }

    static String heading(int count, String things) {
        return String.format(Locale.ROOT, "%,d %s", count, things);
    }

    public void row(Object... cells) {
        System.out.println(String.format(Locale.ROOT, format, cells));
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |"));
    }
}
