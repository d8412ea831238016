package io.joinlens.benchmarks;

import java.util.Collection;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks of one class. */
final class Jmh {
    private Jmh() {}

    /** The result of each benchmark method, by its name, with this value for the class's one parameter. */
    static Function<String, Result<?>> run(Class<?> benchmarks, String parameter, String value) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmarks.getName() + "."))
                .param(parameter, value)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        Collection<RunResult> runs = new Runner(options.build()).run();
        return method -> runs.stream()
                .filter(run -> run.getParams().getBenchmark().endsWith("." + method))
                .findFirst()
                .orElseThrow()
                .getPrimaryResult();
    }
}
