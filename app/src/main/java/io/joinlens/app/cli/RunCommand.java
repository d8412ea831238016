package io.joinlens.app.cli;

import io.joinlens.engine.db.Transaction;
import io.joinlens.engine.script.Scripts;
import io.joinlens.engine.source.SourceException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code joinlens run}. */
@Command(name = "run", description = "Runs scripts, and prints their queries, their output and the last line's value.")
final class RunCommand extends ScriptCommand {
    @Option(names = "--sandbox", description = "Lets scripts write. The writes are rolled back all the same.")
    boolean sandbox;

    @Option(names = "--dry-run", description = "Prints the last queryset's SQL and runs nothing.")
    boolean dryRun;

    @Override
    Answer answer(String text, Scripts scripts, Transaction transaction) {
        return dryRun ? DryRunAnswer.of(scripts.preview(text)) : RunAnswer.of(scripts.run(text, transaction));
    }

    @Override
    Answer failed(SourceException error) {
        return dryRun ? new DryRunAnswer(null, error) : RunAnswer.nothing(error);
    }

    @Override
    boolean wantsSandbox() {
        return sandbox;
    }
}
