package io.joinlens.app.compare;

import io.joinlens.app.document.Job;
import io.joinlens.app.document.ScriptDocument;
import io.joinlens.engine.compare.Outcome;
import io.joinlens.engine.compare.Variant;
import io.joinlens.engine.compare.Variants;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.db.Transaction;
import io.joinlens.engine.script.Preview;
import io.joinlens.engine.source.SourceException;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The two forms of a document's queryset, which follow its text, and their rows, which are counted when asked. */
final class CompareModel {
    /**
     * What there is to show.
     *
     * @param variants null if there is nothing to compare
     * @param outcome null until the rows are counted
     * @param problem why there is nothing to compare, or why counting failed; empty if neither
     */
    record State(@Nullable Variants variants, @Nullable Outcome outcome, String problem) {
        static final State EMPTY = new State(null, null, "");
    }

    private final ScriptDocument document;
    private final Job counting;
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.EMPTY);

    CompareModel(ScriptDocument document) {
        this.document = document;
        counting = document.newJob();
        document.previewProperty().addListener((InvalidationListener) edited -> derive());
        document.databaseProperty().addListener((property, was, is) -> state.set(State.EMPTY));
        derive();
    }

    ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty countingProperty() {
        return counting.runningProperty();
    }

    void count() {
        Variants variants = state.get().variants();
        Database database = document.database();
        if (variants == null || database == null || document.staleProperty().get()) {
            return;
        }
        counting.start(
                cancellation -> {
                    try (Transaction transaction = database.begin(cancellation)) {
                        return variants.count(transaction);
                    }
                },
                outcome -> state.set(new State(variants, outcome, "")),
                problem -> state.set(new State(variants, null, problem)));
    }

    /** Makes a form the document's text, in one step that can be undone. */
    void use(Variant variant) {
        document.text().edit(variant.code());
    }

    /** While the text has an error, the last comparison stays. */
    private void derive() {
        counting.cancel();
        Preview preview = document.previewProperty().get();
        if (preview instanceof Preview.NoQuery) {
            state.set(State.EMPTY);
        } else if (!(preview instanceof Preview.Failed)) {
            state.set(derived());
        }
    }

    private State derived() {
        try {
            Variants variants = Variants.of(document.text().get(), document.scripts());
            State before = state.get();
            boolean countsHold = before.variants() != null && variants.sendsSameAs(before.variants());
            return new State(variants.hasTwoForms() ? variants : null, countsHold ? before.outcome() : null, "");
        } catch (SourceException refused) {
            return new State(null, null, refused.getMessage());
        }
    }
}
