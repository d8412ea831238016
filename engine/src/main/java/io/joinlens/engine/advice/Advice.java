package io.joinlens.engine.advice;

import io.joinlens.engine.db.Transaction;
import io.joinlens.engine.script.ScriptRun;
import io.joinlens.engine.script.Scripts;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws the findings from a run. */
public final class Advice {
    private static final System.Logger LOG = System.getLogger(Advice.class.getName());

    private Advice() {}

    /**
     * The findings in the order of the script's lines.
     *
     * @param transaction the one that the run used, or a new one if the run wrote nothing. What is measured in it
     *     passes no wrapper and is undone.
     */
    public static List<Finding> on(String script, ScriptRun run, Scripts scripts, Transaction transaction) {
        if (run.trace().evaluations().isEmpty()) {
            return List.of();
        }
        Inquiry inquiry = new Inquiry(script, run, scripts, new Measure(transaction, run));
        Trial trial = new Trial(inquiry);
        List<Finding> findings = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            try {
                findings.addAll(findings(rule, inquiry, trial));
            } catch (RuntimeException fault) {
                // The run is over and its result stands, so a rule that breaks costs only its own findings.
                LOG.log(System.Logger.Level.WARNING, "The rule " + rule.id() + " failed.", fault);
            }
        }
        findings.sort(Comparator.comparingInt(Finding::line));
        return List.copyOf(findings);
    }

    private static List<Finding> findings(Rule rule, Inquiry inquiry, Trial trial) {
        Map<Span, Finding> findings = new LinkedHashMap<>();
        for (Observation seen : rule.find(inquiry)) {
            findings.computeIfAbsent(
                    seen.span(),
                    span -> new Finding(
                            rule,
                            seen.message(),
                            span,
                            inquiry.code().line(span),
                            seen.related(),
                            trial.fixes(seen.proposals())));
        }
        return List.copyOf(findings.values());
    }
}
