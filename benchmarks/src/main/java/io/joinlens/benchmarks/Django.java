package io.joinlens.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The conformance suite's generated querysets, and the times that Django takes for the same work. */
final class Django {
    private static final Pattern EVALUATING = Pattern.compile("\\.count\\(\\)|\\.exists\\(\\)|\\.aggregate\\(");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path suite;
    private @Nullable JsonNode times;

    interface Comparison {
        void report(Django django) throws Exception;
    }

    Django(Path suite) {
        this.suite = suite;
    }

    void ifAtHand(Comparison comparison) throws Exception {
        if (Files.isDirectory(suite)) {
            comparison.report(this);
        } else {
            System.out.println("Left out: it needs the conformance suite in " + suite + ".");
        }
    }

    Path suite() {
        return suite;
    }

    /** Those that Django is timed on: the ones that end in a queryset, and so need no database. */
    List<String> querysets() throws IOException {
        List<String> querysets = new ArrayList<>();
        try (var files = Files.newDirectoryStream(suite.resolve("workshop/cases"), "*-generated.jsonl")) {
            for (Path file : files) {
                for (String line : Files.readAllLines(file)) {
                    querysets.add(JSON.readTree(line).required("code").asText());
                }
            }
        }
        querysets.removeIf(EVALUATING.asPredicate());
        return querysets;
    }

    /** A figure that {@code time-django} prints. It is run once. */
    double figure(String name) throws IOException, InterruptedException {
        if (times == null) {
            times = JSON.readTree(
                    Programs.output(List.of(suite.resolve("time-django").toString())));
        }
        return times.required(name).asDouble();
    }
}
