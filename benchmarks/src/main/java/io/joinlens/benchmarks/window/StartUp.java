package io.joinlens.benchmarks.window;

import io.joinlens.benchmarks.Series;
import io.joinlens.benchmarks.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Starts the app and an empty window in turn, and times each until the picture on the screen has stopped changing. */
public final class StartUp {
    private static final int STARTS = 9;
    private static final long QUIET_NANOS = 3_000_000_000L;
    private static final long LOOK_MILLIS = 10;
    /** More than a blinking caret changes. */
    private static final int LEAST_CHANGE = 4;

    private final Series first = new Series();
    private final Series last = new Series();

    private StartUp() {}

    public static void report() throws IOException, InterruptedException {
        StartUp empty = new StartUp();
        StartUp ours = new StartUp();
        try (InstalledApp app = new InstalledApp()) {
            for (int start = 0; start < STARTS; start++) {
                empty.watch(app.bare(EmptyWindow.class), app.screen());
                ours.watch(app.launcher(), app.screen());
            }
        }
        double baseline = empty.last.median();
        Table table = new Table("Until=%s", "Empty window=%,.0f ms", "JoinLens=%,.0f ms", "Ratio=%.2f");
        table.row(
                "The window appears",
                empty.first.median(),
                ours.first.median(),
                ours.first.median() / empty.first.median());
        table.row("It is complete", baseline, ours.last.median(), ours.last.median() / baseline);
    }

    private void watch(ProcessBuilder program, VirtualScreen screen) throws IOException, InterruptedException {
        while (screen.changes() > 0) {
            Thread.sleep(200);
        }
        long start = System.nanoTime();
        Process process = program.start();
        try {
            List<Long> changes = new ArrayList<>();
            while (changes.isEmpty() || System.nanoTime() - changes.get(changes.size() - 1) < QUIET_NANOS) {
                if (!process.isAlive()) {
                    throw new IOException(program.command().get(0) + " ended before it was timed.");
                }
                Thread.sleep(LOOK_MILLIS);
                if (screen.changes() >= LEAST_CHANGE) {
                    changes.add(System.nanoTime());
                }
            }
            first.add((changes.get(0) - start) / 1e6);
            last.add((changes.get(changes.size() - 1) - start) / 1e6);
        } finally {
            process.destroyForcibly();
            process.waitFor();
        }
    }
}
