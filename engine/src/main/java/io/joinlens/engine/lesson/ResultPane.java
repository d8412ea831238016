package io.joinlens.engine.lesson;

/** The panes that a lesson can turn to. */
public enum ResultPane {
    ROWS,
    SQL,
    COMPARE,
    PLAN,
    QUERIES,
    FINDINGS
}
