package io.joinlens.engine.advice;

import io.joinlens.engine.compare.Noun;
import io.joinlens.engine.db.DatabaseException;
import io.joinlens.engine.db.QueryBudget;
import io.joinlens.engine.db.QueryTotals;
import io.joinlens.engine.db.Status;
import io.joinlens.engine.script.Preview;
import io.joinlens.engine.script.ScriptRun;
import io.joinlens.engine.script.Scripts;
import io.joinlens.engine.source.SourceException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the fixes that rules propose, and runs each before it is offered, unless that would cost too much. */
final class Trial {
    private static final int MOST_QUERIES = 2000;
    private static final int MOST_ROWS = 50_000;
    private static final int LONGEST_SENTENCE = 160;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.-]+|\\S");
    /** A script that reads its own query log, the clock or chance cannot be expected to repeat itself. */
    private static final Pattern UNREPEATABLE =
            Pattern.compile("\\.queries\\b|\\b([Nn]ow|today|uuid4|Random)\\(|[\"']\\?[\"']");

    private final Inquiry inquiry;
    private final Scripts scripts;
    private final ScriptRun original;
    private final boolean isCheap;

    Trial(Inquiry inquiry) {
        this.inquiry = inquiry;
        scripts = inquiry.scripts();
        original = inquiry.run();
        // After a write, a second run would start from other data than the first. A cut result has no whole to compare.
        isCheap = original.queries().size() <= MOST_QUERIES
                && rows(original) <= MOST_ROWS
                && original.rolledBack() == 0
                && !original.result().isCut();
    }

    /** Those that work out. Of proposals with one label, the later ones are only fallbacks. */
    List<Fix> fixes(List<Proposal> proposals) {
        Map<String, Fix> fixes = new LinkedHashMap<>();
        for (Proposal proposal : proposals) {
            if (!fixes.containsKey(proposal.label())) {
                write(proposal)
                        .flatMap(script -> attempt(proposal, script))
                        .ifPresent(fix -> fixes.put(fix.label(), fix));
            }
        }
        return List.copyOf(fixes.values());
    }

    private Optional<String> write(Proposal proposal) {
        try {
            return Optional.of(Rewriting.apply(inquiry.code(), proposal.edits().get()));
        } catch (SourceException notWrittenThatWay) {
            return Optional.empty();
        }
    }

    private Optional<Fix> attempt(Proposal proposal, String script) {
        boolean keeps = proposal.aim() != Proposal.Aim.RIGHT_RESULT;
        Optional<ScriptRun> tried = run(script);
        if (tried.isEmpty()) {
            return scripts.preview(script) instanceof Preview.Failed
                    ? Optional.empty()
                    : Optional.of(new Fix(proposal.label(), script, keeps, ""));
        }
        ScriptRun run = tried.get();
        boolean comparable =
                original.error() == null && !UNREPEATABLE.matcher(script).find();
        boolean same = words(run).equals(words(original));
        boolean saves = original.error() != null
                || run.queries().size() < original.queries().size();
        if (failsAnew(run)
                || (keeps && comparable && !same)
                || (proposal.aim() == Proposal.Aim.FEWER_QUERIES && !saves)) {
            return Optional.empty();
        }
        return Optional.of(new Fix(
                proposal.label(),
                script,
                keeps,
                original.error() != null ? "" : keeps ? savings(run) : change(run, same)));
    }

    /** Runs another script on the same data, unless that would cost too much. */
    Optional<ScriptRun> run(String script) {
        if (!isCheap) {
            return Optional.empty();
        }
        return inquiry.measure()
                .aside(other -> scripts.run(script, other.wrap(new QueryBudget(2 * MOST_QUERIES))))
                .filter(run -> !wasStopped(run.error()));
    }

    private static boolean wasStopped(@Nullable SourceException error) {
        return error instanceof DatabaseException failure
                ? failure.status() != Status.FAILED
                : error != null && error.type().equals(QueryBudget.EXCEEDED);
    }

    private boolean failsAnew(ScriptRun run) {
        return run.error() != null
                && (original.error() == null
                        || !original.error().type().equals(run.error().type()));
    }

    private String savings(ScriptRun run) {
        return run.queries().size() != original.queries().size()
                ? String.format(
                        Locale.US,
                        "It sends %s instead of %,d.",
                        Words.queries(run.queries().size()),
                        original.queries().size())
                : rows(run) < rows(original)
                        ? String.format(Locale.US, "It reads %s instead of %,d.", Words.rows(rows(run)), rows(original))
                        : "";
    }

    private String change(ScriptRun run, boolean same) {
        Object was = original.result().json();
        Object is = run.result().json();
        if (same) {
            return rows(run) == rows(original) ? "With the present data that changes nothing yet." : "";
        } else if (!run.output().equals(original.output())) {
            return printed(run);
        } else if (is instanceof List<?> after && was instanceof List<?> before) {
            Set<?> kept = new HashSet<>(before);
            return after.size() != before.size()
                    ? String.format(Locale.US, "It gives %s instead of %,d.", Words.rows(after.size()), before.size())
                    : String.format(
                            Locale.US,
                            "It changes %,d of %s.",
                            after.stream().filter(row -> !kept.contains(row)).count(),
                            Words.rows(after.size()));
        }
        String sentence = "It gives " + is + " instead of " + was + ".";
        return Objects.equals(is, was) || sentence.length() > LONGEST_SENTENCE ? "" : sentence;
    }

    private String printed(ScriptRun run) {
        List<String> before = original.output().lines().toList();
        List<String> after = run.output().lines().toList();
        Noun line = new Noun("line");
        return before.size() != after.size()
                ? String.format(Locale.US, "It prints %s instead of %,d.", line.counted(after.size()), before.size())
                : String.format(
                        Locale.US,
                        "It changes %,d of the %s printed.",
                        IntStream.range(0, after.size())
                                .filter(i -> !after.get(i).equals(before.get(i)))
                                .count(),
                        line.counted(after.size()));
    }

    private static long rows(ScriptRun run) {
        return QueryTotals.of(run.queries()).rows();
    }

    /** What a run printed and gave, without its order: rows that no one sorts may come otherwise from another statement. */
    private static List<String> words(ScriptRun run) {
        return WORD.matcher(run.output() + " " + run.result().json())
                .results()
                .map(word -> word.group())
                .sorted()
                .toList();
    }
}
