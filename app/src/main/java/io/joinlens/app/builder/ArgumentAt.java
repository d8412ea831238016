package io.joinlens.app.builder;

import io.joinlens.engine.chain.CallArguments;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.TextEdit;
import java.util.Optional;

/** One argument of a step, with the names that it can use. */
record ArgumentAt(CallArguments all, int index, PathScope scope) {
    /** The string that an argument is, if it is a positional one. */
    static Optional<String> text(Expr.Argument argument) {
        return argument.kind() == Expr.ArgumentKind.POSITIONAL
                        && argument.value() instanceof Expr.Constant constant
                        && constant.value() instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }

    /** Whether the argument sets this keyword to True or False. */
    static boolean isFlag(Expr.Argument argument, String keyword) {
        return CallArguments.keyword(argument).equals(Optional.of(keyword))
                && argument.value() instanceof Expr.Constant constant
                && constant.value() instanceof Boolean;
    }

    static boolean isTrue(Expr.Argument argument) {
        return argument.value() instanceof Expr.Constant constant && constant.value() instanceof Boolean truth && truth;
    }

    Expr.Argument argument() {
        return all.list().get(index);
    }

    String code() {
        return all.tree().sourceOf(argument());
    }

    TextEdit replace(String code) {
        return all.replace(index, code);
    }
}
