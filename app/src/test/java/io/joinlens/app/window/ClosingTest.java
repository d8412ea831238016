package io.joinlens.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.testing.Fx;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ClosingTest extends WindowFixture {
    @Test
    void neitherAClosedTabNorAClosedWindowStaysInMemory() throws Exception {
        startOnSample();
        Reference<Object> first = new WeakReference<>(Fx.get(this::document));
        push(KeyCode.SHORTCUT, KeyCode.N);
        Reference<Object> second = new WeakReference<>(Fx.get(this::document));
        push(KeyCode.SHORTCUT, KeyCode.W);
        clickOn("#code");
        assertCollected(second);

        closeWindow();
        startOnSample();
        // The headless toolkit remembers the last window that had the mouse or a key.
        clickOn("#code").push(KeyCode.ESCAPE);
        assertCollected(first);
    }

    private static void assertCollected(Reference<Object> closed) {
        Fx.eventually(() -> {
            System.gc();
            assertThat(closed.get()).isNull();
        });
    }
}
