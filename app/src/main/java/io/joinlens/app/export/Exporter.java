package io.joinlens.app.export;

import java.util.concurrent.Callable;

/** Saves what a pane exports. */
public interface Exporter {
    /** Asks where to, then makes the content and writes it off the JavaFX thread. A failure is told to the user. */
    void export(String suggestedName, Callable<byte[]> content);
}
