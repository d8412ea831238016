package io.joinlens.app.sample;

import io.joinlens.engine.sample.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two samples on PostgreSQL, and the steps that build each. */
public enum SampleSize {
    SMALL("Sample (PostgreSQL)", "sample-postgres"),
    LARGE("Sample (PostgreSQL, large)", "sample-postgres-large");

    private static final int BATCH = 25_000;
    private static final Pattern SERIES = Pattern.compile("generate_series\\((\\d+), (\\d+)\\) n$");
    private static final Pattern TABLE = Pattern.compile("INSERT INTO (\\w+)");
    private static final Pattern INDEX = Pattern.compile("(?m)^CREATE INDEX .* ON \"blog_(?:entry|comment).*$");

    private final String title;
    private final String address;

    SampleSize(String title, String address) {
        this.title = title;
        this.address = address;
    }

    /** The sample that {@code --db} names, if it names one. */
    public static Optional<SampleSize> at(@Nullable String address) {
        return Stream.of(values()).filter(size -> size.address.equals(address)).findFirst();
    }

    public String title() {
        return title;
    }

    String database() {
        return address.replace('-', '_');
    }

    /** Short steps move the progress bar and let a cancel through. Indexes are quicker to build after the rows. */
    List<Step> steps() {
        String script = Sample.postgresScript();
        if (this == SMALL) {
            return List.of(new Step("Creating the tables", script + "ANALYZE;"));
        }
        List<Step> steps = new ArrayList<>();
        steps.add(new Step("Creating the tables", INDEX.matcher(script).replaceAll("")));
        for (String statement : growth().split(";\\R", -1)) {
            Matcher table = TABLE.matcher(statement);
            String stage = table.find() ? "Filling " + table.group(1) : "Creating the tables";
            batches(statement).filter(sql -> !sql.isBlank()).forEach(sql -> steps.add(new Step(stage, sql)));
        }
        INDEX.matcher(script).results().forEach(index -> steps.add(new Step("Building indexes", index.group())));
        steps.add(new Step("Gathering statistics", "VACUUM ANALYZE"));
        return steps;
    }

    private static Stream<String> batches(String statement) {
        Matcher series = SERIES.matcher(statement);
        if (!series.find()) {
            return Stream.of(statement);
        }
        int last = Integer.parseInt(series.group(2));
        String lead = statement.substring(0, series.start());
        return Stream.iterate(Integer.parseInt(series.group(1)), from -> from <= last, from -> from + BATCH)
                .map(from -> lead + "generate_series(" + from + ", " + Math.min(last, from + BATCH - 1) + ") n");
    }

    private static String growth() {
        try (InputStream in = Objects.requireNonNull(SampleSize.class.getResourceAsStream("grow.sql"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    record Step(String stage, String sql) {}
}
