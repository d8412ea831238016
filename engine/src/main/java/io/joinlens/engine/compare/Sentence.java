package io.joinlens.engine.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plain words, of which a few are stressed. */
public record Sentence(List<Part> parts) {
    /** A run of words. */
    public record Part(String text, boolean stressed) {}

    public Sentence {
        parts = List.copyOf(parts);
    }

    public static Sentence plain(String text) {
        return new Sentence(List.of(new Part(text, false)));
    }

    /** Puts the stressed words in place of each {@code {}}. */
    static Sentence of(String template, String... stressed) {
        List<Part> parts = new ArrayList<>();
        String[] plain = template.split("\\{}", -1);
        for (int i = 0; i < plain.length; i++) {
            parts.add(new Part(plain[i], false));
            if (i < stressed.length) {
                parts.add(new Part(stressed[i], true));
            }
        }
        return new Sentence(parts);
    }

    Sentence then(Sentence next) {
        return new Sentence(Stream.of(parts, List.of(new Part(" ", false)), next.parts)
                .flatMap(List::stream)
                .toList());
    }

    public String text() {
        return parts.stream().map(Part::text).collect(Collectors.joining());
    }

    @Override
    public String toString() {
        return text();
    }
}
