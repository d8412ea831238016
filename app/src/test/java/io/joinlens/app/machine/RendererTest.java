package io.joinlens.app.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RendererTest {
    @Test
    void aGraphicsCardIsKnownByItsDevice(@TempDir Path devices) throws IOException {
        Files.createFile(devices.resolve("null"));
        assertThat(Renderer.hasGraphicsCard(devices)).isFalse();

        Files.createDirectory(devices.resolve("dri"));
        assertThat(Renderer.hasGraphicsCard(devices)).isTrue();
    }
}
