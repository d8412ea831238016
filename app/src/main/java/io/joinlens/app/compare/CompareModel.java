package io.joinlens.app.compare;

import io.joinlens.app.document.FinishedRun;
import io.joinlens.app.document.Job;
import io.joinlens.app.document.Rival;
import io.joinlens.app.document.ScriptDocument;
import io.joinlens.engine.compare.Outcome;
import io.joinlens.engine.compare.Variants;
import io.joinlens.engine.script.Preview;
import io.joinlens.engine.source.SourceException;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** What the script is compared with: its rival if it has one, else its own other form. It works only while in view. */
final class CompareModel {
    /**
     * What there is to show.
     *
     * @param sheet null if there is nothing to compare
     * @param problem why there is nothing to compare, or why measuring failed; empty if neither
     */
    record State(@Nullable Sheet sheet, String problem) {}

    private final ScriptDocument document;
    private final Job measuring;
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(new State(null, ""));
    private @Nullable Pairing pairing;
    private boolean inView;
    private boolean outdated = true;

    CompareModel(ScriptDocument document) {
        this.document = document;
        measuring = document.newJob();
        document.previewProperty().addListener((InvalidationListener) edited -> invalidate());
        document.databaseProperty().subscribe((was, is) -> show(null, ""));
        document.rivalProperty().subscribe((was, is) -> {
            show(null, "");
            invalidate();
            measureIfLive();
        });
        document.runProperty().subscribe((was, run) -> {
            if (run != null && inView) {
                measure();
            }
        });
    }

    ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty measuringProperty() {
        return measuring.runningProperty();
    }

    void setInView(boolean shown) {
        inView = shown;
        if (shown && outdated) {
            derive();
            measureIfLive();
        }
    }

    void measure() {
        Pairing asked = pairing;
        FinishedRun last = document.runProperty().get();
        if (asked != null && !document.staleProperty().get()) {
            document.runner()
                    .ifPresent(runner -> measuring.start(
                            cancellation -> asked.measure(runner, last, cancellation),
                            measured -> show(measured, ""),
                            problem -> show(asked, problem)));
        }
    }

    /** Makes the script's queryset single if it is chained, and chained otherwise, in one step that can be undone. */
    void useOtherForm() {
        String text = document.text().get();
        try {
            Variants forms = Variants.of(text, document.scripts());
            document.text().edit((forms.chained().code().equals(text) ? forms.single() : forms.chained()).code());
        } catch (SourceException noForms) {
            // The pane tells why there are none.
        }
    }

    private void measureIfLive() {
        if (inView && document.isLive()) {
            measure();
        }
    }

    private void invalidate() {
        measuring.cancel();
        outdated = true;
        if (inView) {
            derive();
        }
    }

    /** While the text has an error, the last comparison stays. */
    private void derive() {
        Preview preview = document.previewProperty().get();
        Rival rival = document.rivalProperty().get();
        if (preview instanceof Preview.Failed) {
            return;
        }
        outdated = false;
        try {
            if (rival != null) {
                follow(RivalPairing.of(rival, document));
            } else {
                show(preview instanceof Preview.NoQuery ? null : forms(), "");
            }
        } catch (SourceException refused) {
            show(null, refused.getMessage());
        }
    }

    /** On a sample the next run is a moment away, and taking the last figures down until then would only flicker. */
    private void follow(RivalPairing next) {
        if (document.isLive() && pairing != null) {
            pairing = next;
        } else {
            show(next, "");
        }
    }

    private @Nullable Pairing forms() {
        Variants variants = Variants.of(document.text().get(), document.scripts());
        Outcome known = pairing instanceof FormPairing before && variants.sendsSameAs(before.variants())
                ? before.outcome()
                : null;
        return variants.hasTwoForms() ? new FormPairing(variants, known) : null;
    }

    private void show(@Nullable Pairing shown, String problem) {
        pairing = shown;
        state.set(new State(shown == null ? null : shown.sheet(document.text().get(), document.colours()), problem));
    }
}
