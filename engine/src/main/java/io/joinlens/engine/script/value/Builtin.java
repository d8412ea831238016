package io.joinlens.engine.script.value;

import java.util.function.Function;

/**
 * A function written in Java.
 *
 * @param body what a call does
 */
public record Builtin(String name, Function<Call, Object> body) implements PyObject {
    /** A function whose arguments are checked against a signature such as {@code "round(number, ndigits?)"}. */
    public static Builtin of(String signature, Function<Args, Object> body) {
        Signature parsed = Signature.parse(signature);
        return new Builtin(parsed.name(), call -> body.apply(parsed.bind(call)));
    }

    @Override
    public String typeName() {
        return "function";
    }

    @Override
    public String repr() {
        return "<function " + name + ">";
    }

    @Override
    public Object call(Call call) {
        return body.apply(call);
    }
}
