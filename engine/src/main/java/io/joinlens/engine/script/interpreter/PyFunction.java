package io.joinlens.engine.script.interpreter;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Node;
import io.joinlens.engine.python.Stmt;
import io.joinlens.engine.script.value.Args;
import io.joinlens.engine.script.value.Call;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.PyDict;
import io.joinlens.engine.script.value.PyObject;
import io.joinlens.engine.script.value.PyTuple;
import io.joinlens.engine.script.value.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A {@code def} or a {@code lambda}. */
final class PyFunction implements PyObject {
    private final Node source;
    private final List<Expr.Parameter> parameters;
    private final Frame definedIn;
    private final Function<Frame, Object> body;
    private final List<Object> defaults = new ArrayList<>();
    private final Signature signature;

    PyFunction(
            String name, Node source, List<Expr.Parameter> parameters, Frame definedIn, Function<Frame, Object> body) {
        this.source = source;
        this.parameters = parameters;
        this.definedIn = definedIn;
        this.body = body;
        List<Signature.Parameter> named = new ArrayList<>();
        for (Expr.Parameter parameter : parameters) {
            Expr.ParameterKind kind = parameter.kind();
            if (kind != Expr.ParameterKind.STAR && kind != Expr.ParameterKind.DOUBLE_STAR) {
                named.add(new Signature.Parameter(
                        parameter.name().text(),
                        parameter.defaultValue() != null,
                        kind == Expr.ParameterKind.KEYWORD_ONLY));
                defaults.add(definedIn.evaluateOrNone(parameter.defaultValue()));
            }
        }
        signature = new Signature(name, named, has(Expr.ParameterKind.STAR), has(Expr.ParameterKind.DOUBLE_STAR));
    }

    static PyFunction of(Stmt.FunctionDef definition, Frame frame) {
        if (definition.async()) {
            throw Errors.unsupported("'async def'");
        }
        return new PyFunction(
                definition.name().text(),
                definition,
                definition.parameters(),
                frame,
                inner -> new Executor(inner).call(definition.body()));
    }

    Node source() {
        return source;
    }

    private boolean has(Expr.ParameterKind kind) {
        return parameters.stream().anyMatch(parameter -> parameter.kind() == kind);
    }

    @Override
    public Object call(Call call) {
        Args args = signature.bind(call);
        Frame frame = definedIn.inner(Scope.Kind.FUNCTION);
        int index = 0;
        for (Expr.Parameter parameter : parameters) {
            Object value = switch (parameter.kind()) {
                case STAR -> new PyTuple(args.rest());
                case DOUBLE_STAR -> PyDict.of(args.keywords());
                default -> args.passed(index).orElse(defaults.get(index++));
            };
            frame.scope().set(parameter.name().text(), value);
        }
        return frame.execution().nested(() -> body.apply(frame));
    }

    @Override
    public String typeName() {
        return "function";
    }

    @Override
    public String repr() {
        return "<function " + signature.name() + ">";
    }
}
