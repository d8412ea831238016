package io.joinlens.app.builder;

import io.joinlens.engine.python.TextEdit;

/** A line of a card that stands for one argument of its step. */
abstract class ArgumentRow extends Row<ArgumentAt> {
    ArgumentRow(BuilderModel model, String what) {
        super(model, what);
    }

    @Override
    protected Object subject(ArgumentAt at) {
        return at.code();
    }

    @Override
    protected TextEdit removal() {
        return shown().all().remove(shown().index());
    }
}
