package io.joinlens.app.document;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** All the background work of one script, which the toolbar shows and cancels as one. */
final class Jobs {
    private final List<Job> all = new ArrayList<>();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

    Job add() {
        Job added = new Job();
        all.add(added);
        added.runningProperty()
                .subscribe(running -> busy.set(
                        all.stream().anyMatch(job -> job.runningProperty().get())));
        return added;
    }

    ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    void abort() {
        List.copyOf(all).forEach(Job::abort);
    }

    void cancel() {
        List.copyOf(all).forEach(Job::cancel);
    }
}
