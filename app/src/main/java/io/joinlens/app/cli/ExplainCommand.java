package io.joinlens.app.cli;

import io.joinlens.engine.db.Explain;
import io.joinlens.engine.db.PlainSql;
import io.joinlens.engine.db.Request;
import io.joinlens.engine.db.Transaction;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.script.Scripts;
import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code joinlens explain}. */
@Command(name = "explain", description = "Prints the plan of each distinct statement of a script, or of a .sql file.")
final class ExplainCommand extends ScriptCommand {
    @Option(names = "--analyze", description = "Runs each statement and measures it. A write runs only in a sandbox.")
    boolean analyze;

    @Option(names = "--sandbox", description = "Lets statements write. The writes are rolled back all the same.")
    boolean sandbox;

    @Override
    Answer answer(ScriptFile file, Scripts scripts, Transaction transaction) {
        if (!file.isSql()) {
            return super.answer(file, scripts, transaction);
        }
        Request request = PlainSql.request(
                        file.read(root().console().in()), transaction.database().dialect())
                .orElseThrow(ExplainCommand::nothingToExplain);
        return explain(new SentStatements(List.of(request), null), transaction);
    }

    @Override
    Answer answer(String text, Scripts scripts, Transaction transaction) {
        SentStatements sent = SentStatements.of(text, scripts, transaction);
        if (sent.distinct().isEmpty() && sent.error() == null) {
            throw nothingToExplain();
        }
        return explain(sent, transaction);
    }

    @Override
    Answer failed(SourceException error) {
        return new PlanAnswer(List.of(), error);
    }

    @Override
    boolean wantsSandbox() {
        return sandbox;
    }

    private Answer explain(SentStatements sent, Transaction transaction) {
        List<PlanAnswer.Part> parts = new ArrayList<>();
        for (Request request : sent.distinct()) {
            boolean runs =
                    analyze && (!request.write() || transaction.database().isSandbox());
            try {
                Plan plan = runs ? Explain.analyze(transaction, request) : Explain.plan(transaction, request, Set.of());
                parts.add(new PlanAnswer.Part(
                        plan,
                        Explain.findings(transaction, plan),
                        request.statement().text()));
            } catch (SourceException refused) {
                return new PlanAnswer(parts, refused);
            }
        }
        return new PlanAnswer(parts, sent.error());
    }

    private static SourceException nothingToExplain() {
        return new SourceException("ValueError", "There is no statement to explain: this file sends none.", Span.NONE);
    }
}
