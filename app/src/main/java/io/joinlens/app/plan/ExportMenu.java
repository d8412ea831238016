package io.joinlens.app.plan;

import io.joinlens.app.export.Exporter;
import io.joinlens.app.export.Png;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.findings.KnownTables;
import io.joinlens.engine.plan.findings.PlanFindings;
import io.joinlens.planviewer.PlanExport;
import io.joinlens.planviewer.PlanViewer;
import io.joinlens.planviewer.ShownPlan;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Saves the plan in view as a picture or a page, if asked with stand-ins for its names and values. */
final class ExportMenu extends MenuButton {
    private final CheckMenuItem anonymous = new CheckMenuItem("Replace Names and Values");
    private final PlanViewer viewer;
    private final Supplier<Optional<ShownPlan>> shown;
    private final Exporter exporter;

    ExportMenu(PlanViewer viewer, Supplier<Optional<ShownPlan>> shown, Exporter exporter) {
        super("Export");
        this.viewer = viewer;
        this.shown = shown;
        this.exporter = exporter;
        getItems()
                .addAll(
                        item("PNG", export -> Png.of(export.image())),
                        item("SVG", export -> () -> export.svg().getBytes(StandardCharsets.UTF_8)),
                        item("HTML", export -> () -> export.html().getBytes(StandardCharsets.UTF_8)),
                        new SeparatorMenuItem(),
                        anonymous);
    }

    private MenuItem item(String format, Function<PlanExport, Callable<byte[]>> content) {
        MenuItem item = new MenuItem(format + "…");
        item.setOnAction(event -> shown.get()
                .map(plan -> anonymous.isSelected() ? anonymized(plan) : plan)
                .ifPresent(plan -> exporter.export(
                        "plan." + format.toLowerCase(Locale.ROOT), content.apply(viewer.export(plan)))));
        return item;
    }

    /** The findings are made anew, because they name tables and columns too. */
    private static ShownPlan anonymized(ShownPlan shown) {
        Plan plan = shown.plan().anonymized();
        return ShownPlan.of(plan, PlanFindings.of(plan, KnownTables.NONE));
    }
}
