package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.CallArguments;
import io.joinlens.engine.chain.ChainStep;
import io.joinlens.engine.chain.StepKind;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;

/** Chooses the editor under a card's title. A step that none of them fits is edited as code, and so never lost. */
final class StepBodies {
    private static final Map<String, String> EXPLANATIONS = Map.of(
            "count", "Gives the number of rows.",
            "exists", "Tells whether there is any row.",
            "first", "Gives the first row, or None.",
            "last", "Gives the last row, or None.",
            "reverse", "Turns the ordering round.");

    /** A step with hundreds of conditions or values would make cards too many to draw at each keystroke. */
    private static final int LONGEST_CODE = 4000;

    private StepBodies() {}

    /** The kind of body for a step, where {@code OTHER} is the code chip; empty for a step that is switched off. */
    static Optional<StepKind> kindOf(ChainStep step) {
        if (!step.isOn()) {
            return Optional.empty();
        }
        Optional<CallArguments> arguments = step.arguments();
        boolean fits = switch (step.kind()) {
            case SLICE -> SliceEditor.fits(step);
            case ANSWER, REVERSE ->
                arguments.filter(given -> given.list().isEmpty()).isPresent();
            case OTHER, OTHER_ENDING -> false;
            default -> arguments.isPresent();
        };
        return Optional.of(fits && step.code().length() <= LONGEST_CODE ? step.kind() : StepKind.OTHER);
    }

    static Editor<StepAt> make(BuilderModel model, Optional<StepKind> kind) {
        if (kind.isEmpty()) {
            return new Note(model, Styles.MONO, ChainStep::code);
        }
        return switch (kind.get()) {
            case FILTER, GET -> new Conditions(model);
            case SLICE -> new SliceEditor(model);
            case PREFETCH -> new PrefetchEditor(model);
            case ANSWER, REVERSE -> new Note(model, Styles.CAPTION, step -> EXPLANATIONS.getOrDefault(step.name(), ""));
            case OTHER, OTHER_ENDING -> new Code(model);
            default -> new ArgumentsEditor(model, kind.get());
        };
    }

    private static final class Conditions extends Editor<StepAt> {
        private final GroupEditor group;

        Conditions(BuilderModel model) {
            super(model);
            group = new GroupEditor(model);
            getChildren().add(group);
        }

        @Override
        protected void update(StepAt at) {
            group.show(at.conditions().orElseThrow());
        }
    }

    private static final class Note extends Editor<StepAt> {
        private final Label label;
        private final Function<ChainStep, String> text;

        Note(BuilderModel model, String styleClass, Function<ChainStep, String> text) {
            super(model);
            this.text = text;
            label = Styles.label("", Styles.MUTED, styleClass);
            label.setWrapText(true);
            getChildren().add(label);
        }

        @Override
        protected void update(StepAt at) {
            label.setText(CodeChip.abridged(text.apply(at.step())).replaceAll("\\s*\n\\s*", " "));
        }
    }

    private static final class Code extends Editor<StepAt> {
        private final CodeChip chip;

        Code(BuilderModel model) {
            super(model);
            getStyleClass().add("card-row");
            Problem problem = new Problem();
            chip = new CodeChip(
                    model,
                    problem,
                    "Step as code",
                    code -> model.apply(shown().chain().replace(shown().index(), code)));
            getChildren().addAll(chip, problem);
        }

        @Override
        protected void update(StepAt at) {
            chip.show(at.step().code(), at.step().span());
        }
    }
}
