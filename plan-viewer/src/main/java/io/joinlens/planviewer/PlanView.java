package io.joinlens.planviewer;

import javafx.scene.Node;

/** One way of looking at a plan. Only the view in sight is kept up to date. */
interface PlanView {
    Node node();

    void show(Subject subject);

    default void highlight(Highlights highlights) {}
}
