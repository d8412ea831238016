package io.joinlens.engine.recorded;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A script and Django's answer to it. */
record RecordedCase(
        String id,
        String code,
        List<String> queries,
        String output,
        JsonNode result,
        @Nullable String error,
        boolean ordered) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern KEY_LIST = Pattern.compile("IN \\(((?:\\(?\\d+\\)?, )+\\(?\\d+\\)?)\\)");

    static Path folder() throws URISyntaxException {
        return Path.of(RecordedCase.class.getResource("README.md").toURI()).getParent();
    }

    static List<RecordedCase> all() throws IOException, URISyntaxException {
        return in(folder());
    }

    static List<RecordedCase> in(Path folder) throws IOException {
        List<RecordedCase> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(name -> name.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList()) {
                for (String line : Files.readAllLines(file)) {
                    cases.add(JSON.readValue(line, RecordedCase.class));
                }
            }
        }
        return cases;
    }

    /** Without what Django leaves to chance: spaces, and the order of keys that it takes from a set. */
    static String comparable(String sql) {
        return KEY_LIST.matcher(sql.replaceAll("\\s+", " ").replace("( ", "(").strip())
                .replaceAll(found -> Arrays.stream(found.group(1).split(", ", -1))
                        .sorted()
                        .collect(Collectors.joining(", ", "IN (", ")")));
    }

    boolean isAnsweredBy(@Nullable Object json, boolean inOrder) {
        JsonNode actual = JSON.valueToTree(json);
        if (inOrder || !result.isArray() || !actual.isArray()) {
            return same(result, actual);
        }
        List<JsonNode> left = new ArrayList<>(actual.valueStream().toList());
        return result.valueStream()
                        .allMatch(row -> left.stream()
                                .filter(other -> same(row, other))
                                .findFirst()
                                .map(left::remove)
                                .orElse(false))
                && left.isEmpty();
    }

    private static boolean same(JsonNode expected, JsonNode actual) {
        if (expected.isNumber()) {
            return actual.isNumber()
                    && Math.abs(expected.doubleValue() - actual.doubleValue())
                            <= 1e-9 + 1e-8 * Math.abs(expected.doubleValue());
        } else if (expected.isArray()) {
            return actual.isArray()
                    && expected.size() == actual.size()
                    && IntStream.range(0, expected.size()).allMatch(i -> same(expected.get(i), actual.get(i)));
        } else if (expected.has("model") && expected.has("fields")) {
            // Of an object, only its key and what the query added to it were recorded.
            return same(expected.get("model"), actual.path("model"))
                    && same(expected.get("pk"), actual.path("pk"))
                    && holds(expected.get("fields"), actual.path("fields"));
        }
        return expected.isObject()
                ? expected.size() == actual.size() && holds(expected, actual)
                : expected.equals(actual);
    }

    private static boolean holds(JsonNode expected, JsonNode actual) {
        return actual.isObject()
                && expected.propertyStream().allMatch(entry -> same(entry.getValue(), actual.path(entry.getKey())));
    }
}
