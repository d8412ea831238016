package io.joinlens.app.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.joinlens.engine.plan.findings.KnownTables;
import io.joinlens.engine.plan.findings.PlanFindings;
import io.joinlens.engine.source.SourceException;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code joinlens plan}. */
@Command(
        name = "plan",
        description = "Reads saved or pasted EXPLAIN output, and prints its tree and findings. Needs no database.")
final class PlanCommand extends FileCommand {
    @Override
    public Integer call() throws JsonProcessingException {
        return answerEach(file -> new PlanAnswer(
                file.readPlans(root().console().in()).stream()
                        .map(plan -> new PlanAnswer.Part(
                                plan,
                                PlanFindings.of(plan, KnownTables.NONE),
                                plan.details().get("Query Text")))
                        .toList(),
                null));
    }

    @Override
    Answer failed(SourceException error) {
        return new PlanAnswer(List.of(), error);
    }
}
