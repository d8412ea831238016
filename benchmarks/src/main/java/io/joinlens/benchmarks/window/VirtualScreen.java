package io.joinlens.benchmarks.window;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/** An X server of our own, whose pixels can be read from a file. */
final class VirtualScreen implements AutoCloseable {
    /** One pixel in so many is looked at, so that watching costs the watched program little. */
    private static final int STRIDE = 61;

    private final Process server;
    private final String display;
    private final IntBuffer pixels;
    private final int[] seen;

    VirtualScreen(Path folder) throws IOException {
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-noreset",
                        "-screen",
                        "0",
                        "1440x920x24",
                        "-fbdir",
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        BufferedReader announcement = server.inputReader(StandardCharsets.UTF_8);
        display = ":" + Objects.requireNonNull(announcement.readLine(), "Xvfb did not start.");
        try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
            pixels = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size()).asIntBuffer();
        }
        seen = new int[pixels.limit() / STRIDE];
    }

    String display() {
        return display;
    }

    /** How many of the watched pixels have changed since this was last asked. */
    int changes() {
        int changed = 0;
        for (int i = 0; i < seen.length; i++) {
            int pixel = pixels.get(i * STRIDE);
            changed += pixel == seen[i] ? 0 : 1;
            seen[i] = pixel;
        }
        return changed;
    }

    @Override
    public void close() {
        server.destroy();
        server.onExit().join();
    }
}
