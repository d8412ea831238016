package io.joinlens.engine.advice;

import io.joinlens.engine.db.Cause;
import io.joinlens.engine.queryset.Expression;
import io.joinlens.engine.queryset.QuerySet;
import io.joinlens.engine.queryset.Step;
import io.joinlens.engine.script.ScriptRun;
import io.joinlens.engine.script.Scripts;
import io.joinlens.engine.script.trace.Evaluation;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rules have to go on: the run's querysets, the script's code, and the database. */
final class Inquiry {
    /** The use of a queryset that stands inside another. */
    static final String SUBQUERY = "subquery";

    private final String script;
    private final ScriptRun run;
    private final Scripts scripts;
    private final Measure measure;
    private final List<Evaluation> evaluations;
    private final Map<List<Object>, StepAt> steps = new LinkedHashMap<>();
    private @Nullable Code code;

    Inquiry(String script, ScriptRun run, Scripts scripts, Measure measure) {
        this.scripts = scripts;
        this.script = script;
        this.run = run;
        this.measure = measure;
        evaluations = run.trace().evaluations();
        withPrefetches().forEach(read -> collect(read.querySet(), read.terminal()));
    }

    private void collect(QuerySet rows, String use) {
        for (int i = 0; i < rows.steps().size(); i++) {
            StepAt at = new StepAt(rows, i, use);
            List<Object> place = List.of(at.span(), at.step().getClass(), rows.model(), i, use);
            if (at.span().isKnown() && steps.putIfAbsent(place, at) == null) {
                List<Expression.Exists> tests = Parts.of(at.step(), Expression.Exists.class);
                for (QuerySet inner : Parts.of(at.step(), QuerySet.class)) {
                    boolean tested = tests.stream().anyMatch(test -> test.rows().equals(inner));
                    collect(inner, tested ? "exists" : SUBQUERY);
                }
            }
        }
    }

    ScriptRun run() {
        return run;
    }

    Scripts scripts() {
        return scripts;
    }

    Measure measure() {
        return measure;
    }

    /** Most runs have no finding, so the script is parsed only when it is asked for. */
    Code code() {
        if (code == null) {
            code = new Code(script);
        }
        return code;
    }

    ChainEdits edits() {
        return new ChainEdits(code());
    }

    /** The querysets that the script wrote and read. */
    Stream<Evaluation> written() {
        return evaluations.stream().filter(Evaluation::isWritten);
    }

    /** Those, and the querysets of its prefetches. */
    Stream<Evaluation> withPrefetches() {
        return evaluations.stream()
                .filter(read -> read.isWritten() || read.cause().kind() == Cause.Kind.PREFETCH);
    }

    Stream<Evaluation> causedBy(Cause.Kind... kinds) {
        return evaluations.stream()
                .filter(read -> List.of(kinds).contains(read.cause().kind()));
    }

    /** The statements of these kinds that were sent for one object after another, by the queryset of those objects. */
    Collection<List<Evaluation>> perObject(Cause.Kind... kinds) {
        return byQueryset(causedBy(kinds).filter(run.trace()::isPerObject));
    }

    static Collection<List<Evaluation>> byQueryset(Stream<Evaluation> loads) {
        return loads.collect(Collectors.groupingBy(
                        load -> load.cause().path().queryset(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** The steps of one kind in all querysets that were read, their subqueries and prefetches too. */
    Stream<StepAt> steps(Class<? extends Step> kind) {
        return steps.values().stream().filter(at -> kind.isInstance(at.step()));
    }
}
