package io.joinlens.planviewer;

/**
 * What the embedding program knows about a node and the plan does not.
 *
 * @param styleClass given to the node's card, to colour it and its table's name; may be empty
 * @param label where the node came from, such as "step 2 · filter"; may be empty
 */
public record NodeOrigin(String styleClass, String label) {
    public static final NodeOrigin NONE = new NodeOrigin("", "");
}
