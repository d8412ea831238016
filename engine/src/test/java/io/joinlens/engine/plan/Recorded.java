package io.joinlens.engine.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Plans recorded from PostgreSQL 15 on the grown workshop database. */
final class Recorded {
    private Recorded() {}

    static String text(String name) {
        try (InputStream in = Recorded.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Plan plan(String name) {
        return Plans.read(text(name)).get(0);
    }

    /** What does not change from one run of a statement to the next. */
    static List<String> outline(Plan plan) {
        return plan.nodes().stream()
                .map(node -> node.depth() + " " + node + " " + node.alias() + node.actualRows() + node.loops()
                        + node.text("Filter") + node.text("Hash Cond") + node.text("Index Name")
                        + node.text("Subplan Name"))
                .toList();
    }
}
