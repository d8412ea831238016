package io.joinlens.app.window;

/** The tabs of the right column, in order. */
enum ResultTab {
    ROWS("Rows"),
    SQL("SQL"),
    COMPARE("Compare"),
    PLAN("Plan"),
    QUERIES("Queries"),
    FINDINGS("Findings");

    private final String title;

    ResultTab(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }
}
