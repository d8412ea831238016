package io.joinlens.benchmarks.window;

import io.joinlens.benchmarks.Series;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Types at a person's pace, and times each key by the clock. The key is sent as a frame begins, and its time ends when
 * that frame has been styled, laid out and handed to the renderer, and whatever the key put off is done.
 */
final class Keyboard {
    private static final long PAUSE_MILLIS = 150;
    private static final char BACKSPACE = '\b';

    private final long window = thread("JavaFX Application Thread");
    private final long renderer = thread("QuantumRenderer");

    /** The milliseconds of some keys: by the clock, of the JavaFX thread's processor time, and of the renderer's. */
    record Times(Series update, Series processor, Series paint) {
        Times() {
            this(new Series(), new Series(), new Series());
        }
    }

    /** Types the text and takes it back with Backspace. Each key counts in each of the times. */
    void typeAndErase(Node target, String text, Times... times) throws InterruptedException {
        for (char key : (text + String.valueOf(BACKSPACE).repeat(text.length())).toCharArray()) {
            double painted = processorMillis(renderer);
            double worked = processorMillis(window);
            double millis = time(() -> press(target, key));
            double work = processorMillis(window) - worked;
            Thread.sleep(PAUSE_MILLIS);
            for (Times each : times) {
                each.update.add(millis);
                each.processor.add(work);
                each.paint.add(processorMillis(renderer) - painted);
            }
        }
    }

    private static long thread(String name) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith(name))
                .findFirst()
                .orElseThrow()
                .getId();
    }

    private static double processorMillis(long thread) {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread) / 1e6;
    }

    private static double time(Runnable press) {
        CompletableFuture<Long> nanos = new CompletableFuture<>();
        AnimationTimer nextFrame = new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                long start = System.nanoTime();
                press.run();
                Platform.runLater(() -> nanos.complete(System.nanoTime() - start));
            }
        };
        Platform.runLater(nextFrame::start);
        return nanos.join() / 1e6;
    }

    private static void press(Node target, char key) {
        KeyCode code = key == BACKSPACE ? KeyCode.BACK_SPACE : KeyCode.UNDEFINED;
        Event.fireEvent(target, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
        Event.fireEvent(
                target, new KeyEvent(KeyEvent.KEY_TYPED, String.valueOf(key), "", code, false, false, false, false));
        Event.fireEvent(target, new KeyEvent(KeyEvent.KEY_RELEASED, "", "", code, false, false, false, false));
    }
}
