package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.chain.CallArguments;
import io.joinlens.engine.chain.StepKind;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Literals;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;

/** The body of a step whose arguments are a list of paths or of aggregates. Any other argument is a code chip. */
final class ArgumentsEditor extends Editor<StepAt> {
    private static final String FLAT = "flat";
    private static final Pattern PATH = Pattern.compile("-?\\w+", Pattern.UNICODE_CHARACTER_CLASS);

    private enum RowKind {
        PATH,
        AGGREGATION,
        CODE
    }

    private final StepKind kind;
    private final Slots<ArgumentAt, RowKind> rows;
    private final CheckBox flat;

    ArgumentsEditor(BuilderModel model, StepKind kind) {
        super(model);
        this.kind = kind;
        getStyleClass().add("arguments");
        rows = new Slots<>(this, this::kindOf, row -> switch (row) {
            case PATH -> new PathRow(model, use(kind), kind == StepKind.ORDER);
            case AGGREGATION -> new AggregationRow(model);
            case CODE -> new CodeRow(model);
        });
        flat = Controls.check(
                FLAT,
                "Give single values instead of tuples",
                on -> model.apply(arguments().setFlag(FLAT, on)));
        Hyperlink add = Controls.link("+ " + noun(), "Add " + noun(), this::pick);
        getChildren().add(new WrappingRow(add, Styles.collapsing(flat)));
    }

    static PathUse use(StepKind kind) {
        return switch (kind) {
            case ANNOTATE, AGGREGATE -> PathUse.AGGREGATE;
            case SELECT_RELATED -> PathUse.SELECT_RELATED;
            case PREFETCH -> PathUse.PREFETCH;
            default -> PathUse.VALUE;
        };
    }

    /** The argument that stands for a picked path in a step of this kind. */
    static String argumentFor(StepKind kind, String path, PathScope scope, String script) {
        return use(kind) == PathUse.AGGREGATE ? Aggregation.start(scope, path, script::contains) : Literals.of(path);
    }

    private String noun() {
        return switch (kind) {
            case ANNOTATE -> "annotation";
            case AGGREGATE -> "aggregate";
            case SELECT_RELATED, PREFETCH -> "relation";
            case DISTINCT -> "distinct on a field";
            default -> "field";
        };
    }

    private CallArguments arguments() {
        return shown().step().arguments().orElseThrow();
    }

    private RowKind kindOf(ArgumentAt at) {
        if (use(kind) != PathUse.AGGREGATE
                && ArgumentAt.text(at.argument())
                        .filter(PATH.asMatchPredicate())
                        .isPresent()) {
            return RowKind.PATH;
        }
        boolean takesAggregates = use(kind) == PathUse.AGGREGATE || kind == StepKind.VALUES;
        return takesAggregates && Aggregation.read(at.argument()).isPresent() ? RowKind.AGGREGATION : RowKind.CODE;
    }

    @Override
    protected void update(StepAt at) {
        CallArguments arguments = arguments();
        boolean tuples = at.step().name().equals("values_list");
        List<Expr.Argument> flags = arguments.list().stream()
                .filter(argument -> tuples && ArgumentAt.isFlag(argument, FLAT))
                .toList();
        rows.show(IntStream.range(0, arguments.list().size())
                .mapToObj(index -> new ArgumentAt(arguments, index, at.scope()))
                .filter(argument -> !flags.contains(argument.argument()))
                .toList());
        flat.setVisible(tuples);
        flat.setSelected(flags.stream().anyMatch(ArgumentAt::isTrue));
    }

    private void pick(Node anchor) {
        PathPicker.show(anchor, shown().scope(), use(kind), path -> {
            String code =
                    argumentFor(kind, path, shown().scope(), arguments().tree().text());
            model.applyAndFocus(arguments().add(code), code);
        });
    }

    private static final class CodeRow extends ArgumentRow {
        private final CodeChip chip;

        CodeRow(BuilderModel model) {
            super(model, "argument");
            chip = new CodeChip(model, problem, "Argument as code", code -> model.apply(shown().replace(code)));
            controls.getChildren().add(chip);
        }

        @Override
        protected void update(ArgumentAt at) {
            chip.show(at.code(), at.argument().span());
        }
    }
}
