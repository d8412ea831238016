package io.joinlens.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Measurements of one thing. */
public final class Series {
    private final List<Double> values = new ArrayList<>();

    public void add(double value) {
        values.add(value);
    }

    public int size() {
        return values.size();
    }

    public double median() {
        return percentile(50);
    }

    /** The least value that so many in a hundred do not exceed. */
    public double percentile(int percent) {
        int rank = (int) Math.ceil(values.size() * percent / 100.0);
        return values.stream().sorted().toList().get(Math.max(0, rank - 1));
    }

    public double percentWithin(double limit) {
        return 100.0 * values.stream().filter(value -> value <= limit).count() / values.size();
    }
}
