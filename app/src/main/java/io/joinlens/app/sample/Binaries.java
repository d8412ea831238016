package io.joinlens.app.sample;

import io.joinlens.engine.db.Cancellation;
import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/**
 * PostgreSQL's programs, unpacked from zonky's archive for this platform. Zonky's own launcher is not used, because it
 * makes a server that lets every user of the machine in without a password.
 */
final class Binaries {
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");

    private final Path folder;

    Binaries(Path folder) {
        this.folder = folder;
    }

    boolean areUnpacked() {
        return Stream.of("initdb", "pg_ctl", "postgres").map(this::program).allMatch(Files::isExecutable);
    }

    /** The folder gets its name last, so an unpacking that was cut short is never taken for a whole one. */
    void unpack(Cancellation cancellation) throws IOException {
        Path draft = Folders.draftOf(folder);
        try (TarArchiveInputStream archive =
                new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(archive())))) {
            for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                cancellation.check();
                Path file = entry.resolveIn(draft);
                Files.createDirectories(entry.isDirectory() ? file : Objects.requireNonNull(file.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(archive, file);
                    file.toFile().setExecutable(true);
                }
            }
        }
        Folders.replace(folder, draft);
    }

    /** Whether the process runs these very programs, which nothing but JoinLens starts. */
    boolean areRunBy(ProcessHandle process) {
        // Linux adds " (deleted)" to the name of a program whose file is gone.
        return process.info()
                .command()
                .filter(command -> command.startsWith(program("postgres").toString()))
                .isPresent();
    }

    /** Runs a program to its end. Its output goes to a file, since a server that it starts would hold a pipe open. */
    void run(String name, String... arguments) throws IOException {
        // PostgreSQL refuses to run as root, but in a user namespace of its own root is nobody.
        List<String> command = new ArrayList<>(LinuxUtils.isUnshareAvailable() ? List.of("unshare", "-U") : List.of());
        command.add(program(name).toString());
        command.addAll(List.of(arguments));
        Path output = folder.resolveSibling(name + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(variable -> variable.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        if (builder.start().onExit().join().exitValue() != 0) {
            String said = new String(Files.readAllBytes(output), StandardCharsets.UTF_8).strip();
            throw new IOException(
                    said.contains("cannot be run as root")
                            ? "PostgreSQL does not run as root, and this system allows no 'unshare -U'. Start JoinLens as an ordinary user."
                            : name + " failed: " + said);
        }
    }

    private Path program(String name) {
        return folder.resolve("bin").resolve(WINDOWS ? name + ".exe" : name);
    }

    private static InputStream archive() throws IOException {
        String system = WINDOWS ? "Windows" : SYSTEM.startsWith("Mac") ? "Darwin" : SYSTEM;
        String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
        try {
            return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, machine);
        } catch (IllegalStateException missing) {
            throw new IOException(
                    "This build of JoinLens has no PostgreSQL for " + SYSTEM + " on " + machine + ".", missing);
        }
    }
}
