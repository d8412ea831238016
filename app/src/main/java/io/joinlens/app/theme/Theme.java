package io.joinlens.app.theme;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.stage.Window;

/** Light or dark, and the size of text, for every window of the app: dialogs and popups too. */
public final class Theme implements AutoCloseable {
    private static final int BASE_FONT_PIXELS = 13;
    private static final int ACTUAL_SIZE = 100;
    private static final List<Integer> ZOOM_STEPS = List.of(80, 90, ACTUAL_SIZE, 110, 125, 150, 175, 200);

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ReadOnlyIntegerWrapper zoom = new ReadOnlyIntegerWrapper(ACTUAL_SIZE);
    private final ListChangeListener<Window> newWindows = change -> {
        while (change.next()) {
            change.getAddedSubList().forEach(this::dress);
        }
    };

    private Theme() {}

    /** Reads the typefaces, which {@link #install()} would otherwise wait for. */
    public static void prepare() {
        Fonts.load();
    }

    /** Styles the windows that are open, and those that open until {@link #close()}. */
    public static Theme install() {
        Fonts.load();
        Theme theme = new Theme();
        theme.dark.addListener((property, was, is) -> theme.apply());
        theme.zoom.addListener((property, was, is) -> theme.apply());
        Window.getWindows().addListener(theme.newWindows);
        theme.apply();
        return theme;
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** The size of text, in percent. */
    public ReadOnlyIntegerProperty zoomProperty() {
        return zoom.getReadOnlyProperty();
    }

    public void zoomIn() {
        stepZoom(1);
    }

    public void zoomOut() {
        stepZoom(-1);
    }

    /** Takes the nearest step that is no smaller. */
    public void zoomTo(int percent) {
        ZOOM_STEPS.stream().filter(step -> step >= percent).findFirst().ifPresent(zoom::set);
    }

    public void resetZoom() {
        zoom.set(ACTUAL_SIZE);
    }

    @Override
    public void close() {
        Window.getWindows().removeListener(newWindows);
    }

    private void stepZoom(int steps) {
        int index = ZOOM_STEPS.indexOf(zoom.get()) + steps;
        if (index >= 0 && index < ZOOM_STEPS.size()) {
            zoom.set(ZOOM_STEPS.get(index));
        }
    }

    private void apply() {
        String primer = (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!primer.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(primer);
        }
        List.copyOf(Window.getWindows()).forEach(this::dress);
    }

    private void dress(Window window) {
        List<String> sheets = List.of(
                Styles.sheet(Theme.class, dark.get() ? "dark.css" : "light.css"),
                Styles.sheet(Theme.class, "common.css"),
                Styles.sheet(Theme.class, "aliases.css"),
                zoomSheet());
        if (window.getScene() != null && !window.getScene().getStylesheets().equals(sheets)) {
            window.getScene().getStylesheets().setAll(sheets);
        }
    }

    /** A stylesheet, not an inline style, because popups and dialogs inherit their owner's stylesheets. */
    private String zoomSheet() {
        double pixels = BASE_FONT_PIXELS * zoom.get() / 100.0;
        // An icon takes its size as its font size, so one given in em would grow with every pass.
        String css = ".root { -fx-font-size: " + pixels + "px; } .ikonli-font-icon { -fx-icon-size: " + (pixels + 1)
                + "px; } .empty-hint > .ikonli-font-icon { -fx-icon-size: " + 2 * pixels + "px; }";
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    }
}
