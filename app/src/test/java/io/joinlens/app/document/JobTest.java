package io.joinlens.app.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.testing.Fx;
import io.joinlens.engine.db.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class JobTest {
    private final Job job = new Job();
    private final List<String> delivered = new ArrayList<>();
    private final List<String> dropped = new ArrayList<>();

    private Cancellation startWaitingFor(CompletableFuture<String> answer) {
        CompletableFuture<Cancellation> started = new CompletableFuture<>();
        Fx.run(() -> job.start(
                cancellation -> {
                    started.complete(cancellation);
                    return answer.join();
                },
                delivered::add,
                delivered::add,
                dropped::add));
        return started.join();
    }

    @Test
    void aNewRequestCancelsTheOneBeforeAndDropsItsLateAnswer() {
        CompletableFuture<String> slow = new CompletableFuture<>();
        Cancellation first = startWaitingFor(slow);
        startWaitingFor(CompletableFuture.completedFuture("new"));
        slow.complete("old");
        Fx.eventually(() -> {
            assertThat(dropped).containsExactly("old");
            assertThat(delivered).containsExactly("new");
            assertThat(job.runningProperty().get()).isFalse();
        });
        assertThat(first.isCancelled()).isTrue();
    }

    @Test
    void workThatTheUserStopsSaysSoWithoutWaitingForIt() {
        CompletableFuture<String> slow = new CompletableFuture<>();
        Cancellation cancellation = startWaitingFor(slow);
        Fx.run(job::abort);
        assertThat(cancellation.isCancelled()).isTrue();
        assertThat(delivered).containsExactly("Cancelled.");
        slow.complete("late");
        Fx.eventually(() -> assertThat(dropped).containsExactly("late"));
    }

    @Test
    void aFaultArrivesAsOneSentence() {
        startWaitingFor(CompletableFuture.failedFuture(new IllegalStateException("broken\n\tat some.Place")));
        Fx.eventually(() ->
                assertThat(delivered).containsExactly("JoinLens met a fault of its own (IllegalStateException)."));
    }
}
