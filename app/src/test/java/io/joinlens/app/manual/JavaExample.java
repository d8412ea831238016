package io.joinlens.app.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.testing.Fx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles statements from the manual and runs them, with the imports and the {@code lens} that it tells of. */
final class JavaExample {
    private static final String AROUND = """
            import static io.joinlens.engine.api.Expressions.*;

            import io.joinlens.engine.api.*;
            import io.joinlens.engine.plan.*;
            import io.joinlens.planviewer.*;
            import java.nio.file.Path;
            import java.util.*;

            public class Example {
                public static Object run(Path folder) throws Exception {
                    try (JoinLens lens = JoinLens.sample()) {
                        STATEMENTS
                    }
                    return folder;
                }
            }
            """;

    private JavaExample() {}

    /** What the statements print. Their paths start in the folder, and they run on the JavaFX thread. */
    static String run(String statements, Path folder) throws IOException {
        compile(AROUND.replace("STATEMENTS", statements.replace("Path.of(", "folder.resolve(")), folder);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream usual = System.out;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, JavaExample.class.getClassLoader())) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            Fx.get(() ->
                    loader.loadClass("Example").getMethod("run", Path.class).invoke(null, folder));
        } finally {
            System.setOut(usual);
        }
        return printed.toString(UTF_8);
    }

    private static void compile(String source, Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("Example.java"), source).toString();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", "-encoding", "UTF-8", file);
        assertThat(status).as("javac: %s", errors.toString(UTF_8)).isZero();
    }
}
