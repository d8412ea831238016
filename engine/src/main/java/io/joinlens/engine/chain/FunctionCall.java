package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.vocabulary.Constructors;
import io.joinlens.engine.vocabulary.Parameter;
import io.joinlens.engine.vocabulary.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A call of one of Django's functions, with its arguments matched to the parameters.
 *
 * @param given the arguments, in the order of the text
 */
public record FunctionCall(ExpressionNode whole, Signature signature, List<Bound> given) {
    /**
     * An argument and the parameter that takes it.
     *
     * @param name its keyword, or the name of the parameter if it has none
     */
    public record Bound(Parameter parameter, String name, int index, ExpressionNode value) {}

    /** Nothing if the name is unknown or the arguments do not fit it, as those with a star never surely do. */
    static Optional<FunctionCall> read(ExpressionNode node) {
        return node.syntax() instanceof Expr.Call call
                ? signatureOf(call).flatMap(signature -> bind(node, call, signature))
                : Optional.empty();
    }

    /** The name may follow a module, as in {@code models.Count}. */
    static Optional<Signature> signatureOf(Expr.Call call) {
        return Constructors.signature(call.function() instanceof Expr.Name name ? name.id() : Spine.name(call));
    }

    private static Optional<FunctionCall> bind(ExpressionNode node, Expr.Call call, Signature signature) {
        CallArguments arguments = new CallArguments(node.tree(), call);
        List<Bound> given = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            int index = i;
            Expr.Argument argument = call.arguments().get(index);
            Parameter parameter = parameterOf(signature, argument, index).orElse(null);
            if (parameter == null || argument.value() instanceof Expr.Comprehension) {
                return Optional.empty();
            }
            String name = CallArguments.keyword(argument).orElse(parameter.name());
            if (!isRest(parameter)
                    && given.stream().anyMatch(other -> other.name().equals(name))) {
                return Optional.empty();
            }
            ExpressionNode value = ExpressionNode.of(node.tree(), argument.value());
            boolean removable = !parameter.required() && (isRest(parameter) || !shiftsOthers(call, index));
            given.add(new Bound(
                    parameter, name, index, removable ? value.removedBy(() -> arguments.remove(index)) : value));
        }
        FunctionCall read = new FunctionCall(node, signature, List.copyOf(given));
        return Optional.of(read).filter(whole -> whole.missing().stream().noneMatch(Parameter::required));
    }

    private static boolean shiftsOthers(Expr.Call call, int index) {
        return call.arguments().stream().skip(index + 1L).anyMatch(later -> later.name() == null);
    }

    private static boolean isRest(Parameter parameter) {
        return parameter.passing() == Parameter.Passing.OTHER_POSITIONS;
    }

    private static Optional<Parameter> parameterOf(Signature signature, Expr.Argument argument, int index) {
        List<Parameter> all = signature.parameters();
        return switch (argument.kind()) {
            case POSITIONAL ->
                index < all.size() && all.get(index).passing() == Parameter.Passing.POSITION_OR_KEYWORD
                        ? Optional.of(all.get(index))
                        : all.stream().filter(FunctionCall::isRest).findFirst();
            case KEYWORD ->
                all.stream()
                        .filter(parameter -> parameter.passing() == Parameter.Passing.OTHER_KEYWORDS
                                || (!isRest(parameter)
                                        && CallArguments.keyword(argument).equals(Optional.of(parameter.name()))))
                        .findFirst();
            case STAR, DOUBLE_STAR -> Optional.empty();
        };
    }

    public String name() {
        return signature.name();
    }

    public CallArguments arguments() {
        return new CallArguments(whole.tree(), (Expr.Call) whole.syntax());
    }

    public Optional<ExpressionNode> find(String name) {
        return given.stream()
                .filter(bound -> bound.name().equals(name))
                .map(Bound::value)
                .findFirst();
    }

    /** The parameters that have no argument. */
    public List<Parameter> missing() {
        return signature.parameters().stream()
                .filter(parameter ->
                        given.stream().noneMatch(bound -> bound.parameter().equals(parameter)))
                .toList();
    }

    /** Gives a parameter its argument, or one more if it takes several. */
    public TextEdit add(Parameter parameter, String code) {
        if (isRest(parameter)) {
            return arguments().add(code);
        }
        return find(parameter.name())
                .map(present -> present.addItem(code))
                .orElseGet(() -> arguments().add(parameter.name() + "=" + code));
    }

    /** The conditions of a {@code When}, which stand beside its {@code then} as keywords, as a Q or as both. */
    public ConditionNode branchConditions() {
        return ConditionReader.branch(this);
    }
}
