package io.joinlens.app.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @TempDir
    Path folder;

    @Test
    void aFailedAttemptLeavesTheArchiveThatWasThere() throws IOException {
        Path archive = Files.writeString(folder.resolve("joinlens.jsa"), "earlier");

        assertThatThrownBy(new ClassArchive(folder)::make).hasMessageContaining("joinlens.classlist");
        assertThat(archive).hasContent("earlier");
    }

    @Test
    void aCheckoutHasNone() {
        assertThat(ClassArchive.ofPackage()).isEmpty();
    }
}
