package io.joinlens.app;

import io.joinlens.app.cli.Console;
import io.joinlens.app.cli.JoinLensCommand;
import io.joinlens.app.machine.ClassArchive;
import io.joinlens.app.machine.Renderer;
import io.joinlens.app.machine.SpareMemory;
import io.joinlens.app.window.JoinLensApp;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs a subcommand or, without one, opens the window. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // PostgreSQL's driver logs stack traces for failures that we report in words.
        Logger.getLogger("").setLevel(Level.OFF);
        // A lambda, since a method reference would load JavaFX for the subcommands too.
        System.exit(JoinLensCommand.execute(arguments, Console.system(), (files, database, settings) -> {
            Renderer.choose();
            SpareMemory.releaseAtRest();
            ClassArchive.ofPackage().ifPresent(ClassArchive::makeLaterIfUnused);
            JoinLensApp.open(files, database, settings);
        }));
    }
}
