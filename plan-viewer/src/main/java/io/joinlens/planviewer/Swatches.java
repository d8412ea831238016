package io.joinlens.planviewer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A canvas cannot be styled, so these unseen texts are styled in its place, and tell their colours and fonts. */
final class Swatches extends Group {
    private static final Map<Font, Lettering> LETTERINGS = new HashMap<>();

    private final Map<Ink, Text> inks = new EnumMap<>(Ink.class);
    private final Map<String, List<Text>> tints = new HashMap<>();
    private final List<Runnable> watchers = new ArrayList<>();
    private final Text title = swatch("plan-card-title");
    private final Text longTitle = swatch("plan-card-title", "long");
    private final Text note = swatch("plan-card-note");
    private @Nullable Look look;

    Swatches() {
        setVisible(false);
        setManaged(false);
        for (Ink ink : Ink.values()) {
            inks.put(ink, swatch("plan-ink-" + ink.name().toLowerCase(Locale.ROOT)));
        }
        getChildren().addAll(inks.values());
        getChildren().addAll(title, longTitle, note);
    }

    void addTint(String styleClass) {
        if (!styleClass.isEmpty() && !tints.containsKey(styleClass)) {
            List<Text> pair = List.of(swatch("plan-tint-text", styleClass), swatch("plan-tint-fill", styleClass));
            tints.put(styleClass, pair);
            getChildren().addAll(pair);
            changed();
        }
    }

    void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    Look look() {
        if (look == null) {
            Map<Ink, Color> colours = new EnumMap<>(Ink.class);
            inks.forEach((ink, swatch) -> colours.put(ink, colour(swatch)));
            Map<String, Look.Tint> pairs = new HashMap<>();
            tints.forEach((name, pair) -> pairs.put(name, new Look.Tint(colour(pair.get(0)), colour(pair.get(1)))));
            look = new Look(colours, pairs, lettering(title), lettering(longTitle), lettering(note));
        }
        return look;
    }

    private Text swatch(String... styleClasses) {
        Text swatch = new Text();
        swatch.getStyleClass().addAll(styleClasses);
        swatch.fillProperty().addListener((property, was, is) -> changed());
        swatch.fontProperty().addListener((property, was, is) -> changed());
        return swatch;
    }

    private void changed() {
        look = null;
        watchers.forEach(Runnable::run);
    }

    private static Color colour(Text swatch) {
        return swatch.getFill() instanceof Color colour ? colour : Color.GRAY;
    }

    private static Lettering lettering(Text swatch) {
        return LETTERINGS.computeIfAbsent(swatch.getFont(), Lettering::new);
    }
}
