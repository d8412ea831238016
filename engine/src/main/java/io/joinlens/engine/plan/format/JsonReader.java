package io.joinlens.engine.plan.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Reads JSON token by token, so that what comes before a cut is kept. */
final class JsonReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Encoding.MOST_BYTES)
                    .build())
            .build();

    private static final Pattern START = Pattern.compile("[\\[\\s]*+\\{\\s*+\"");
    private static final int START_LINES = 6;

    private final List<Object> document = new ArrayList<>();

    /** For each open array or object, what adds a value to it. */
    private final Deque<BiConsumer<String, Object>> open = new ArrayDeque<>();

    private JsonReader() {}

    static boolean startsAt(Lines lines, int index) {
        return column(lines.at(index)) >= 0
                && START.matcher(lines.text(index, index + START_LINES).substring(column(lines.at(index))))
                        .lookingAt();
    }

    /** A log that keeps each message on one line has the plan behind its {@code plan:}. */
    private static int column(Line line) {
        int logged = line.text().indexOf(" plan: {");
        String content = line.content();
        return content.startsWith("[") || content.startsWith("{") ? 0 : logged < 0 ? -1 : logged + " plan:".length();
    }

    static Block read(Lines lines, int start) {
        JsonReader reader = new JsonReader();
        try (JsonParser parser = JSON.createParser(lines.reader(start, column(lines.at(start))))) {
            boolean whole = reader.readAll(parser);
            return new Block(
                    reader.document, start + parser.currentTokenLocation().getLineNr(), !whole);
        } catch (IOException unexpected) {
            throw new UncheckedIOException(unexpected);
        }
    }

    private boolean readAll(JsonParser parser) {
        open.push((name, value) -> document.add(value));
        try {
            do {
                JsonToken token = parser.nextToken();
                if (token == null) {
                    return false;
                }
                take(token, parser);
            } while (open.size() > 1);
            return true;
        } catch (IOException | NumberFormatException broken) {
            return false;
        }
    }

    private void take(JsonToken token, JsonParser parser) throws IOException {
        String name = String.valueOf(parser.currentName());
        BiConsumer<String, Object> container = open.element();
        switch (token) {
            case START_OBJECT -> {
                Map<String, Object> map = new LinkedHashMap<>();
                container.accept(name, map);
                // Before version 13, PostgreSQL writes "Workers" twice in one node.
                open.push((key, value) -> map.put(map.containsKey(key) ? "More " + key : key, value));
            }
            case START_ARRAY -> {
                List<Object> list = new ArrayList<>();
                container.accept(name, list);
                open.push((key, value) -> list.add(value));
            }
            case END_OBJECT, END_ARRAY -> open.pop();
            case VALUE_STRING -> container.accept(name, parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> container.accept(name, parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> container.accept(name, parser.getBooleanValue());
            default -> {}
        }
        RawNode.checkDepth(open.size() / 3, RawNode.DEEPEST);
    }

    /** The value of a string in JSON's quotes, or nothing if it is cut off. */
    static Optional<String> string(String quoted) {
        try (JsonParser parser = JSON.createParser(quoted)) {
            return Optional.ofNullable(parser.nextTextValue());
        } catch (IOException cutOff) {
            return Optional.empty();
        }
    }
}
