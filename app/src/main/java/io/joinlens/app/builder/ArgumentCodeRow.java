package io.joinlens.app.builder;

/** An argument that has no editor, as code. */
final class ArgumentCodeRow extends ArgumentRow {
    private final CodeChip chip;

    ArgumentCodeRow(BuilderModel model) {
        super(model, "argument");
        chip = new CodeChip(model, problem, "Argument as code", code -> model.apply(shown().replace(code)));
        controls.getChildren().add(chip);
    }

    @Override
    protected void update(ArgumentAt at) {
        chip.show(at.code(), at.argument().span());
    }
}
