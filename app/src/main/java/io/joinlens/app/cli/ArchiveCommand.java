package io.joinlens.app.cli;

import io.joinlens.app.document.Failures;
import io.joinlens.app.machine.ClassArchive;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParentCommand;

/** What the package runs when it is installed. */
@Command(
        name = "archive-classes",
        hidden = true,
        description = "Makes the archive that shortens the installed app's start.")
final class ArchiveCommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    JoinLensCommand joinlens;

    @Override
    public Integer call() {
        Console console = Objects.requireNonNull(joinlens).console();
        Optional<ClassArchive> archive = ClassArchive.ofPackage();
        if (archive.isEmpty()) {
            console.complain("Only the packages for Linux and Windows have an archive of classes.");
            return ExitCode.USAGE;
        }
        try {
            archive.get().make();
            return ExitCode.OK;
        } catch (IOException failure) {
            console.complain(Failures.describe(failure));
            return ExitCode.SOFTWARE;
        }
    }
}
