package io.joinlens.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingThroughALinkKeepsTheLinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.py"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.py"), file);
        AtomicFile.write(link, "né");
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(file)).isEqualTo("né");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwx------");
    }

    @Test
    void aSaveThatFailsLeavesNothingBehind() throws IOException {
        Path occupied = Files.createDirectory(folder.resolve("a.py"));
        Files.writeString(occupied.resolve("inside"), "kept");
        assertThatThrownBy(() -> AtomicFile.write(occupied, "new")).isInstanceOf(IOException.class);
        assertThat(folder.toFile().list()).containsExactly("a.py");
        assertThat(occupied.resolve("inside")).hasContent("kept");
    }
}
