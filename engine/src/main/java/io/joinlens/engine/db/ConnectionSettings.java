package io.joinlens.engine.db;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * How to open a database.
 *
 * @param address where it is
 * @param models a {@code models.py} or a folder searched for them; without one, models are inferred from the tables
 * @param zone the time zone in which dates and times are read
 * @param timeout how long one statement may take
 * @param sandbox whether writes run, to be rolled back
 */
public record ConnectionSettings(
        Address address, @Nullable Path models, ZoneId zone, Duration timeout, boolean sandbox) {
    public ConnectionSettings {
        if (timeout.toMillis() <= 0) {
            throw new IllegalArgumentException("The statement timeout must be at least a millisecond.");
        }
    }

    /** Read-only, in UTC, with 30 seconds for each statement. */
    public static ConnectionSettings of(Address address) {
        return new ConnectionSettings(address, null, ZoneId.of("UTC"), Duration.ofSeconds(30), false);
    }

    public ConnectionSettings withModels(@Nullable Path value) {
        return new ConnectionSettings(address, value, zone, timeout, sandbox);
    }

    public ConnectionSettings withZone(ZoneId value) {
        return new ConnectionSettings(address, models, value, timeout, sandbox);
    }

    public ConnectionSettings withTimeout(Duration value) {
        return new ConnectionSettings(address, models, zone, value, sandbox);
    }

    public ConnectionSettings withSandbox(boolean value) {
        return new ConnectionSettings(address, models, zone, timeout, value);
    }
}
