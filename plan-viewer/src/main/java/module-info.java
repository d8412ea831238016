/** JavaFX controls that draw a query plan. */
module io.joinlens.planviewer {
    requires transitive io.joinlens.engine;
    requires transitive javafx.controls;

    exports io.joinlens.planviewer;
}
