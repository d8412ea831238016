package io.joinlens.app.machine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The classes that a start needs, in the form that the JVM maps into memory instead of reading them from the jars. The JVM
 * ignores an archive once the jars have moved, so it is made where the app is, from a list that the package brings.
 */
public final class ClassArchive {
    /** The packaged launcher sets this to the folder of its jars. */
    private static final String FOLDER = "joinlens.jars";

    private static final String LIST = "joinlens.classlist";
    private static final String ARCHIVE = "joinlens.jsa";
    private static final long DELAY_SECONDS = 8;

    private final Path folder;

    ClassArchive(Path folder) {
        this.folder = folder;
    }

    /** That of this program, unless it runs from a checkout. */
    public static Optional<ClassArchive> ofPackage() {
        return Optional.ofNullable(System.getProperty(FOLDER)).map(Path::of).map(ClassArchive::new);
    }

    /** Makes the archive for the next start if this one had none, once the window has had time to open. */
    public void makeLaterIfUnused() {
        boolean used = Files.exists(folder.resolve(ARCHIVE))
                && System.getProperty("java.vm.info", "").contains("sharing");
        if (!used && Files.isWritable(folder)) {
            CompletableFuture.delayedExecutor(DELAY_SECONDS, TimeUnit.SECONDS).execute(() -> {
                try {
                    make();
                } catch (IOException failed) {
                    // The app works without it, and the next start tries again.
                }
            });
        }
    }

    /** The archive is replaced whole, since another copy of the app may be starting from it. */
    public void make() throws IOException {
        if (!Files.isWritable(folder)) {
            throw new IOException(folder + " cannot be written. Run this as the user who installed JoinLens.");
        }
        Path draft = folder.resolve(ARCHIVE + "." + ProcessHandle.current().pid());
        Process dump = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:dump",
                        "-XX:+UseSerialGC",
                        "-XX:SharedClassListFile=" + folder.resolve(LIST),
                        "-XX:SharedArchiveFile=" + draft,
                        "-cp",
                        System.getProperty("java.class.path"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Thread cleanUp = new Thread(() -> {
            dump.destroyForcibly().onExit().join();
            draft.toFile().delete();
        });
        Runtime.getRuntime().addShutdownHook(cleanUp);
        if (dump.onExit().join().exitValue() != 0) {
            throw new IOException(
                    "The Java runtime could not write " + folder.resolve(ARCHIVE) + " from " + LIST + ".");
        }
        Files.move(draft, folder.resolve(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
    }
}
