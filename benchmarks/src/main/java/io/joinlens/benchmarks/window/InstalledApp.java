package io.joinlens.benchmarks.window;

import io.joinlens.benchmarks.Programs;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The app image that {@code installer/build} made, with a screen and an empty home folder for each start. */
public final class InstalledApp implements AutoCloseable {
    private static final Path IMAGE =
            Path.of("installer", "target", "image", "joinlens").toAbsolutePath();
    private static final Path JARS = IMAGE.resolve("lib/app");
    private static final String LAUNCHER = IMAGE.resolve("bin/joinlens").toString();
    private static final String JAVA = IMAGE.resolve("lib/runtime/bin/java").toString();

    private final Path folder = Files.createTempDirectory("joinlens-benchmark");
    private final String runtimeArchive = "-XX:SharedArchiveFile=" + folder.resolve("runtime.jsa");
    private final VirtualScreen screen = new VirtualScreen(folder);

    /** Makes the app's class-data archive, as installing it does, and the one that a JDK brings for its own classes. */
    InstalledApp() throws IOException, InterruptedException {
        Programs.run(new ProcessBuilder(LAUNCHER, "archive-classes"));
        Programs.output(List.of(JAVA, "-Xshare:dump", runtimeArchive));
        useScreenOnce();
    }

    /** The first GTK program on a screen loads Mesa to learn the screen's visuals, which on a desktop was done long ago. */
    private void useScreenOnce() throws IOException, InterruptedException {
        screen.changes();
        Process first = bare(EmptyWindow.class).start();
        while (first.isAlive() && screen.changes() == 0) {
            Thread.sleep(100);
        }
        first.destroyForcibly().waitFor();
    }

    /** Runs a class of this module with the runtime, options and jars that the app's launcher uses. */
    public static void drive(Class<?> driver, List<String> arguments) throws IOException, InterruptedException {
        try (InstalledApp app = new InstalledApp()) {
            List<String> jars = Stream.of(configured("app.classpath"), List.of(ownJar()))
                    .flatMap(List::stream)
                    .toList();
            ProcessBuilder program = app.java(configured("java-options"), jars, driver);
            program.command().addAll(arguments);
            Programs.run(program);
        }
    }

    VirtualScreen screen() {
        return screen;
    }

    ProcessBuilder launcher() throws IOException {
        return onScreen(List.of(LAUNCHER));
    }

    /** A class that needs only JavaFX, on the app's runtime. */
    ProcessBuilder bare(Class<?> main) throws IOException {
        return java(
                List.of(runtimeArchive, "-XX:+UseSerialGC", "--enable-native-access=javafx.graphics"),
                List.of(ownJar()),
                main);
    }

    private ProcessBuilder java(List<String> options, List<String> jars, Class<?> main) throws IOException {
        List<String> command = new ArrayList<>(options);
        command.add(0, JAVA);
        command.addAll(List.of("-cp", String.join(File.pathSeparator, jars), main.getName()));
        return onScreen(command);
    }

    private ProcessBuilder onScreen(List<String> command) throws IOException {
        ProcessBuilder program = new ProcessBuilder(new ArrayList<>(command)).inheritIO();
        program.environment().put("DISPLAY", screen.display());
        program.environment()
                .put("JOINLENS_HOME", Files.createTempDirectory(folder, "home").toString());
        return program;
    }

    private static List<String> configured(String key) throws IOException {
        return Files.readAllLines(JARS.resolve("joinlens.cfg")).stream()
                .filter(line -> line.startsWith(key + "="))
                .map(line -> line.substring(key.length() + 1).replace("$APPDIR", JARS.toString()))
                .toList();
    }

    private static String ownJar() {
        return Path.of(URI.create(InstalledApp.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
    }

    @Override
    public void close() throws IOException {
        screen.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
