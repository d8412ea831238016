package io.joinlens.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which JavaFX cannot read or apply a style. JavaFX itself only logs that, and carries on. */
public final class StyleWarnings extends Handler implements BeforeEachCallback, AfterEachCallback {
    private final Logger css = Logger.getLogger("javafx.css");
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();

    @Override
    public void beforeEach(ExtensionContext test) {
        warnings.clear();
        css.setLevel(Level.WARNING);
        css.addHandler(this);
    }

    @Override
    public void afterEach(ExtensionContext test) {
        css.removeHandler(this);
        assertThat(warnings).as("CSS warnings").isEmpty();
    }

    @Override
    public void publish(LogRecord warning) {
        warnings.add(warning.getMessage());
    }

    @Override
    public void flush() {
        // Nothing is written.
    }

    @Override
    public void close() {
        // Nothing is open.
    }
}
