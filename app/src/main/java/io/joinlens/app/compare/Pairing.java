package io.joinlens.app.compare;

import io.joinlens.app.document.FinishedRun;
import io.joinlens.app.document.Runner;
import io.joinlens.app.theme.AliasColours;
import io.joinlens.engine.db.Cancellation;
import org.jspecify.annotations.Nullable;

/** Two queries to compare. What needs the database comes later, as another pairing. */
sealed interface Pairing permits FormPairing, RivalPairing {
    /** What to show, for a script with this text and these colours. */
    Sheet sheet(String script, AliasColours colours);

    /** Asks the database. It is called off the JavaFX thread. */
    Pairing measure(Runner runner, @Nullable FinishedRun last, Cancellation cancellation);
}
