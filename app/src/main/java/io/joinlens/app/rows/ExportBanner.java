package io.joinlens.app.rows;

import io.joinlens.app.theme.Banner;
import io.joinlens.app.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;

/** Tells how far an export has come, with a way to stop it, and then how it ended. */
final class ExportBanner extends StackPane {
    ExportBanner(RowExport export) {
        Banner banner = Styles.with(new Banner(), "export");
        Button end = new Button();
        end.setId("end-export");
        end.textProperty().bind(export.runningProperty().map(running -> running ? "Cancel" : "Dismiss"));
        end.setOnAction(event -> {
            if (export.runningProperty().get()) {
                export.cancel();
            } else {
                export.reportProperty().set(null);
            }
        });
        export.reportProperty().subscribe(report -> {
            if (report == null) {
                banner.hide();
                banner.setActions();
            } else {
                banner.show(report.tone(), report.lead(), report.message());
                // Putting it in again would take the focus from it, or the press of a click.
                if (end.getParent() == null) {
                    banner.setActions(end);
                }
            }
        });
        getChildren().add(banner);
        Styles.collapsing(this).visibleProperty().bind(banner.visibleProperty());
    }
}
