package io.joinlens.engine.plan;

import io.joinlens.engine.plan.format.Encoding;
import io.joinlens.engine.plan.format.FormatException;
import io.joinlens.engine.plan.format.H2Reader;
import io.joinlens.engine.plan.format.PlanFinder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads plans: PostgreSQL's in text, JSON, YAML or XML, in whatever a client, a log or a mail put around them, and
 * H2's. Each method gives every plan of its input in order, and throws a {@link PlanException} if there is none or the
 * input is over 100 MB. A plan that is cut off is read as far as it goes, and has a {@linkplain Plan#warnings warning}.
 */
public final class Plans {
    private Plans() {}

    public static List<Plan> read(String text) {
        return translating(() -> read(text, List.of()));
    }

    /** Reads UTF-8, UTF-16 or UTF-32, and stops just past the limit, so that an endless input is refused too. */
    public static List<Plan> read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Encoding.MOST_BYTES + 1);
        return translating(() -> {
            Encoding decoded = Encoding.decode(bytes);
            return read(decoded.text(), decoded.warnings());
        });
    }

    public static List<Plan> read(Path file) throws IOException {
        if (Files.size(file) > Encoding.MOST_BYTES) {
            throw new PlanException(Encoding.TOO_LARGE);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /** Reads what is known to be H2's plan. That of a statement without tables looks like any SQL. */
    public static Plan readH2(String text) {
        return translating(() -> new Plan(Plan.Origin.H2, H2Reader.read(text), List.of()));
    }

    private static List<Plan> read(String text, List<String> warnings) {
        if (text.length() > Encoding.MOST_BYTES) {
            throw new PlanException(Encoding.TOO_LARGE);
        }
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (H2Reader.recognises(unmarked)) {
            return List.of(new Plan(Plan.Origin.H2, H2Reader.read(unmarked), warnings));
        }
        return PlanFinder.read(unmarked).stream()
                .map(raw -> new Plan(Plan.Origin.POSTGRESQL, raw, warnings))
                .toList();
    }

    private static <T> T translating(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (FormatException unreadable) {
            throw new PlanException(String.valueOf(unreadable.getMessage()));
        }
    }
}
