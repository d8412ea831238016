package io.joinlens.engine.plan.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A node as a reader found it. Readers add to its properties and children as they go. */
public record RawNode(String type, Map<String, Object> properties, List<RawNode> children) {
    /** Far beyond any real plan, and shallow enough for code that walks a plan to recurse. */
    static final int DEEPEST = 1000;

    static void checkDepth(int depth, int most) {
        if (depth > most) {
            throw new FormatException(String.format(Locale.ROOT, "The plan is nested more than %,d deep.", most));
        }
    }
}
