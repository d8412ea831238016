package io.joinlens.app.builder;

import io.joinlens.engine.python.TextEdit;

/** A row that shows one member of a group of conditions. */
abstract class ConditionRow extends Row<ConditionAt> {
    ConditionRow(BuilderModel model, String what) {
        super(model, what);
    }

    @Override
    protected final TextEdit removal() {
        return shown().node().remove();
    }
}
