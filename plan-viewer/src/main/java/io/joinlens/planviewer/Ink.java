package io.joinlens.planviewer;

/** The colours of a drawing. Each is the stylesheet's variable of that name, such as {@code -plan-surface}. */
enum Ink {
    SURFACE,
    CANVAS,
    TEXT,
    MUTED,
    BORDER,
    TRACK,
    EDGE,
    ACCENT,
    COOL,
    WARM,
    HOT,
    SURPRISE,
    ALARM
}
