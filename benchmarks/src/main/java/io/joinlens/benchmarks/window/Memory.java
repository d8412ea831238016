package io.joinlens.benchmarks.window;

import static io.joinlens.benchmarks.window.OpenWindow.await;
import static io.joinlens.benchmarks.window.OpenWindow.tell;

import io.joinlens.benchmarks.Table;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.ButtonBase;

/** The app's memory at rest on the sample, after its start and after edits that are each run. */
public final class Memory {
    private static final int EDITS = 1000;
    private static final int ROUNDS = 3;
    private static final long REST_MILLIS = 30_000;
    private static final List<String> PANES = List.of("Rows", "SQL", "Compare", "Plan", "Queries", "Findings");
    /** No text comes twice, so that whatever is kept for each one shows. */
    private static final List<String> SCRIPTS = List.of(
            "Blog.objects.filter(entry__headline__contains=\"Lennon\").filter(entry__views__lt=%d)",
            "Author.objects.annotate(n=Count(\"entry\")).filter(n__lt=%d).order_by(\"-n\")",
            "for entry in Entry.objects.filter(views__lt=%d)[:5]:\n    print(entry.blog.name)",
            "Pizza.objects.prefetch_related(\"toppings\").filter(price__lt=%d)",
            "Book.objects.select_related(\"publisher\").exclude(reviews__stars=%d)");

    private final OpenWindow window;
    private final Table table = new Table("Edits and runs=%,d", "Resident=%.0f MB", "Live heap=%.1f MB");

    private Memory(OpenWindow window) {
        this.window = window;
    }

    public static void main(String[] arguments) {
        OpenWindow.exitAfter(() -> new Memory(new OpenWindow()).measure());
    }

    private void measure() throws InterruptedException, IOException {
        rest(0);
        for (int edit = 1; edit <= ROUNDS * EDITS; edit++) {
            String script = SCRIPTS.get(edit / 10 % SCRIPTS.size()).formatted(edit);
            String pane = PANES.get(edit / 7 % PANES.size());
            tell(() -> {
                window.turnTo(pane);
                window.code().replaceText(script);
                ((ButtonBase) window.find("#run")).fire();
            });
            Thread.sleep(30);
            await(() -> !window.isBusy());
            if (edit % EDITS == 0) {
                rest(edit);
            }
        }
    }

    /** The resident size is read before the collection that the live heap needs, since no user asks for one. */
    private void rest(int edits) throws InterruptedException, IOException {
        Thread.sleep(REST_MILLIS);
        double resident = residentBytes();
        ManagementFactory.getMemoryMXBean().gc();
        table.row(
                edits,
                resident / 1e6,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
    }

    private static double residentBytes() throws IOException {
        Matcher size = Pattern.compile("VmRSS:\\s*(\\d+) kB").matcher(Files.readString(Path.of("/proc/self/status")));
        if (!size.find()) {
            throw new IOException("The kernel does not tell the resident size.");
        }
        return Long.parseLong(size.group(1)) * 1024.0;
    }
}
