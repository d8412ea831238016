package io.joinlens.planviewer;

import java.util.Map;
import javafx.scene.paint.Color;

/**
 * The colours and fonts that the stylesheets give at one moment.
 *
 * @param tints by the style class of a node's origin
 */
record Look(Map<Ink, Color> inks, Map<String, Tint> tints, Lettering title, Lettering longTitle, Lettering note) {
    /** How the name of a table is written. */
    record Tint(Color text, Color fill) {}

    Color of(Ink ink) {
        return inks.getOrDefault(ink, Color.GRAY);
    }

    Tint tint(NodeOrigin origin) {
        return tints.getOrDefault(origin.styleClass(), new Tint(of(Ink.TEXT), of(Ink.TRACK)));
    }
}
