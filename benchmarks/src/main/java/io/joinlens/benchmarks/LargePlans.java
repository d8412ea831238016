package io.joinlens.benchmarks;

import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import io.joinlens.engine.plan.Plans;
import io.joinlens.engine.plan.findings.KnownTables;
import io.joinlens.engine.plan.findings.PlanFindings;
import io.joinlens.planviewer.PlanViewer;
import io.joinlens.planviewer.ShownPlan;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.input.ScrollEvent;

/**
 * Opens and pans a plan of some nodes and one of ten times as many, with no display and no graphics card. Opening runs
 * from the text to the first painted frame; a frame of panning is a turn of the wheel and the painting of the window.
 */
public final class LargePlans {
    private static final int FEW = 1000;
    private static final int MANY = 10_000;
    private static final int RUNS = 5;
    private static final int FRAMES = 200;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final PlanViewer viewer = new PlanViewer();
    private final Scene scene = new Scene(viewer, 1200, 750);
    private final WritableImage frame = new WritableImage(1200, 750);

    private LargePlans() {}

    public static void main(String[] arguments) {
        Map.of("glass.platform", "Monocle", "monocle.platform", "Headless", "prism.order", "sw")
                .forEach(System::setProperty);
        Platform.startup(() -> {});
        try {
            CompletableFuture.runAsync(() -> new LargePlans().measure(), Platform::runLater)
                    .join();
        } finally {
            Platform.exit();
        }
    }

    private void measure() {
        // The window is on screen before a plan is opened in it.
        open(text(1));
        System.out.printf(Locale.ROOT, "First plan of %,d nodes after the start: %,.0f ms%n%n", MANY, open(text(MANY)));
        Table table = new Table(
                "Plan=%s",
                Table.heading(FEW, "nodes") + "=%,.0f ms", Table.heading(MANY, "nodes") + "=%,.0f ms", "Ratio=%.1f");
        row(table, "Open text", nodes -> median(RUNS, text(nodes), this::open));
        row(
                table,
                "Open JSON",
                nodes -> median(
                        RUNS,
                        "[{\"Plan\": " + json(Plans.read(text(nodes)).get(0).root()) + "}]",
                        this::open));
        row(table, "Pan, one frame", nodes -> {
            open(text(nodes));
            return median(FRAMES, scene.lookup(".plan-tree > *"), this::pan);
        });
    }

    private static void row(Table table, String name, ToDoubleFunction<Integer> millis) {
        // The large size goes first, so that both are timed on compiled code.
        double many = millis.applyAsDouble(MANY);
        double few = millis.applyAsDouble(FEW);
        table.row(name, few, many, many / few);
    }

    private static <T> double median(int runs, T input, ToDoubleFunction<T> millis) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> millis.applyAsDouble(input))
                .sorted()
                .toArray()[runs / 2];
    }

    private double open(String text) {
        return painted(() -> {
            Plan plan = Plans.read(text).get(0);
            viewer.show(ShownPlan.of(plan, PlanFindings.of(plan, KnownTables.NONE)));
        });
    }

    private double pan(Node surface) {
        return painted(() -> surface.fireEvent(new ScrollEvent(
                ScrollEvent.SCROLL,
                0,
                0,
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                -40,
                0,
                0,
                0,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null)));
    }

    private double painted(Runnable change) {
        long start = processorNanos();
        change.run();
        scene.snapshot(frame);
        return (processorNanos() - start) / 1e6;
    }

    /** The two threads take turns here, so on an idle machine their time is that of the clock. */
    private long processorNanos() {
        return Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
                .filter(thread ->
                        thread != null && thread.getThreadName().matches("JavaFX Application Thread|QuantumRenderer.*"))
                .mapToLong(thread -> threads.getThreadCpuTime(thread.getThreadId()))
                .sum();
    }

    /** A join for each partition of a table, which is how real plans come to be this large. */
    private static String text(int nodes) {
        int joins = nodes / 4;
        String figures = "  (cost=0.00..90.00 rows=100 width=8) (actual time=0.010..%d.000 rows=100 loops=1)";
        StringBuilder text = new StringBuilder("Append" + figures.formatted(10 * joins) + "\n");
        for (int join = 0; join < joins; join++) {
            text.append("""
                      ->  Hash Join%2$s
                            Hash Cond: (e_%1$d.blog_id = b_%1$d.id)
                            Buffers: shared hit=60
                            ->  Seq Scan on entry_%1$d e_%1$d%3$s
                                  Filter: (rating = 5)
                                  Rows Removed by Filter: 9000
                            ->  Hash%3$s
                                  Buckets: 1024  Batches: 1  Memory Usage: 9kB
                                  ->  Seq Scan on blog_%1$d b_%1$d%3$s
                    """.formatted(join, figures.formatted(9), figures.formatted(3)));
        }
        return text.toString();
    }

    private static String json(PlanNode node) {
        StringJoiner json = new StringJoiner(",\n", "{\"Node Type\": \"" + node.type() + "\",\n", "}");
        node.properties()
                .forEach((name, value) ->
                        json.add("\"" + name + "\": " + (value instanceof String ? "\"" + value + "\"" : value)));
        return json.add(node.children().stream()
                        .map(LargePlans::json)
                        .collect(Collectors.joining(",\n", "\"Plans\": [", "]")))
                .toString();
    }
}
