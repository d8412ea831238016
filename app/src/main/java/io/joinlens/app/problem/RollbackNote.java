package io.joinlens.app.problem;

import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.theme.Banner;
import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.Tone;
import java.util.Optional;
import javafx.scene.layout.VBox;

/** Says, at the top of a pane, that the last run's writes were undone. It takes no room if there were none. */
public final class RollbackNote extends VBox {
    public RollbackNote(ScriptDocument document) {
        Banner banner = new Banner();
        getStyleClass().addAll("error-strip", "rollback-note");
        getChildren().add(banner);
        Styles.collapsing(this).visibleProperty().bind(banner.visibleProperty());
        document.runProperty()
                .subscribe(finished -> Optional.ofNullable(finished)
                        .flatMap(last -> last.run().rollbackNote())
                        .ifPresentOrElse(note -> banner.show(Tone.INFO, note), banner::hide));
    }
}
