package io.joinlens.benchmarks;

import io.joinlens.engine.db.Address;
import io.joinlens.engine.db.ConnectionSettings;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.schema.printing.ModelsFile;
import java.util.Locale;

/**
 * Opens the database at the given address and prints its models, as {@code inspectdb} does. The first round includes
 * loading the driver and every other class, so it is what a user waits for.
 */
public final class WideSchema {
    private static final int ROUNDS = 3;

    private WideSchema() {}

    public static void main(String[] arguments) {
        for (int round = 1; round <= ROUNDS; round++) {
            long start = System.nanoTime();
            try (Database database = Database.open(ConnectionSettings.of(Address.parse(arguments[0])))) {
                long lines = ModelsFile.of(database.schema()).lines().count();
                System.out.printf(
                        Locale.ROOT,
                        "Round %d: %,d models, %,d lines, %,.0f ms%n",
                        round,
                        database.schema().models().size(),
                        lines,
                        (System.nanoTime() - start) / 1e6);
            }
        }
    }
}
