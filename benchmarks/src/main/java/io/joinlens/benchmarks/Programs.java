package io.joinlens.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs other programs to their end, and fails if they do. */
public final class Programs {
    private Programs() {}

    public static void run(ProcessBuilder program) throws IOException, InterruptedException {
        requireSuccess(program, program.inheritIO().start());
    }

    /** Runs a class of this module in a new JVM, so that no measurement warms up another. */
    static void runJava(List<String> options, Class<?> main, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(options);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(arguments);
        run(new ProcessBuilder(command));
    }

    public static String output(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder program = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        Process process = program.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        requireSuccess(program, process);
        return printed;
    }

    private static void requireSuccess(ProcessBuilder program, Process process)
            throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw new IOException(program.command().get(0) + " ended with status " + process.exitValue() + ".");
        }
    }
}
