package io.joinlens.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultLogTest {
    @Test
    void theLogKeepsTheLatestEntriesInTwoFilesOfLimitedSize(@TempDir Path folder) throws IOException {
        FaultLog log = new FaultLog(folder.resolve("errors.log"));
        for (int i = 0; i < 30; i++) {
            log.add("fault " + i + " ".repeat(FaultLog.MOST_BYTES / 7));
        }
        assertThat(folder.toFile().listFiles()).hasSize(2).allMatch(file -> file.length() <= FaultLog.MOST_BYTES);
        assertThat(Files.readString(log.file())).contains("fault 29");
    }
}
