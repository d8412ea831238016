package io.joinlens.app.machine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Chooses how JavaFX paints. */
public final class Renderer {
    private static final String ORDER = "prism.order";
    /** Those of Linux's own drivers, of NVIDIA's, and of the Windows Subsystem for Linux. */
    private static final List<String> GRAPHICS_DEVICES = List.of("dri", "nvidiactl", "dxg");

    private Renderer() {}

    /** Without a graphics card, JavaFX would load 60 MB of Mesa only to turn it down and paint by itself. */
    public static void choose() {
        if (System.getProperty(ORDER) == null
                && System.getProperty("os.name").equals("Linux")
                && !hasGraphicsCard(Path.of("/dev"))) {
            System.setProperty(ORDER, "sw");
        }
    }

    static boolean hasGraphicsCard(Path devices) {
        return GRAPHICS_DEVICES.stream().map(devices::resolve).anyMatch(Files::exists);
    }
}
