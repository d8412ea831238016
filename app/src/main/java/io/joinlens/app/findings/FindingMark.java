package io.joinlens.app.findings;

import io.joinlens.app.document.ScriptFindings;
import io.joinlens.engine.advice.Finding;
import io.joinlens.engine.source.Span;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A warning sign beside a card or a line, shown while that has findings. It leads to the first of them. */
public final class FindingMark extends Button {
    private static final double TOOLTIP_WIDTH = 400;

    private final ScriptFindings findings;
    private final ObjectProperty<Predicate<Finding>> concerns = new SimpleObjectProperty<>(finding -> false);

    public FindingMark(ScriptFindings findings) {
        this.findings = findings;
        setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        getStyleClass().setAll("finding-mark");

        setMinWidth(USE_PREF_SIZE);
        concerns.subscribe((was, is) -> refresh());
        // isNotNull() would follow the scene only weakly, and be collected before the mark is shown.
        findings.currentProperty()
                .when(sceneProperty().map(scene -> true).orElse(false))
                .subscribe(all -> refresh());
    }

    /** Stands for the findings on a step of a chain, or on a loop's body. */
    public void markStep(Span step) {
        concerns.set(finding -> finding.endsIn(step));
    }

    /** Stands for the findings on a line, counted from 1. The keyboard stays in the code. */
    public void markLine(int line) {
        setFocusTraversable(false);
        concerns.set(finding -> finding.line() == line);
    }

    private void refresh() {
        List<Finding> own =
                findings.currentProperty().get().stream().filter(concerns.get()).toList();
        setVisible(!own.isEmpty());
        if (!own.isEmpty()) {
            Tooltip tooltip = new Tooltip(own.stream().map(Finding::message).collect(Collectors.joining("\n\n")));
            tooltip.setWrapText(true);
            tooltip.setMaxWidth(TOOLTIP_WIDTH);
            setTooltip(tooltip);
            setAccessibleText("Finding: " + own.get(0).rule().title());
            setOnAction(event -> findings.show(own.get(0)));
        }
    }
}
