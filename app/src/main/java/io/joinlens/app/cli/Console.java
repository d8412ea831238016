package io.joinlens.app.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The three standard streams. */
public record Console(InputStream in, PrintWriter out, PrintWriter err) {
    /** The process's own streams, which write UTF-8 whatever the locale. */
    public static Console system() {
        return new Console(
                System.in,
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }

    void complain(String message) {
        err.println("joinlens: " + message);
    }
}
