package io.joinlens.engine.script.interpreter;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Node;
import io.joinlens.engine.python.Stmt;
import io.joinlens.engine.script.value.PyDict;
import io.joinlens.engine.script.value.PyList;
import io.joinlens.engine.script.value.PySet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Runs a script's top-level statements, one at a time, on one set of variables. */
public final class Interpreter {
    private final Frame frame;
    private final Executor executor;

    public Interpreter(Execution execution, Environment environment) {
        frame = new Frame(execution, environment, new Scope(), true);
        executor = new Executor(frame);
    }

    /** Runs a statement, and gives its value if it is an expression. */
    public Optional<Object> run(Stmt statement) {
        if (statement instanceof Stmt.Evaluate line && !(line.value() instanceof Expr.Ellipsis)) {
            return Optional.of(frame.evaluate(line.value()));
        }
        Flow flow = executor.run(List.of(statement));
        if (flow.jumps()) {
            throw flow.stray();
        }
        return Optional.empty();
    }

    /**
     * Gives up on a statement that ended in {@link RowsNeeded}, so that those after it can still run. Whatever it might
     * have changed becomes unknown: the variables it assigns, and the lists, dicts and sets it can reach.
     */
    public void skip(Stmt statement) {
        Set<String> changed = new HashSet<>();
        statement.descendants().stream().flatMap(Interpreter::assignedBy).forEach(changed::add);
        addReachable(statement, changed, new HashSet<>());
        changed.forEach(name -> frame.scope().set(name, Unknown.VALUE));
    }

    private void addReachable(Node code, Set<String> changed, Set<PyFunction> followed) {
        for (Node node : code.descendants()) {
            if (node instanceof Stmt.Global declared) {
                declared.names().forEach(name -> changed.add(name.text()));
            } else if (node instanceof Expr.Name name) {
                Object value = frame.scope().find(name.id());
                if (value instanceof PyFunction function && followed.add(function)) {
                    addReachable(function.source(), changed, followed);
                } else if (value instanceof PyList || value instanceof PyDict || value instanceof PySet) {
                    changed.add(name.id());
                }
            }
        }
    }

    private static Stream<String> assignedBy(Node node) {
        if (node instanceof Stmt.Assign assign) {
            return assign.targets().stream().flatMap(Targets::names);
        } else if (node instanceof Stmt.AugmentedAssign assign) {
            return Targets.names(assign.target());
        } else if (node instanceof Stmt.AnnotatedAssign assign) {
            return Targets.names(assign.target());
        } else if (node instanceof Stmt.For loop) {
            return Targets.names(loop.target());
        } else if (node instanceof Expr.Walrus walrus) {
            return Targets.names(walrus.target());
        } else if (node instanceof Stmt.FunctionDef function) {
            return Stream.of(function.name().text());
        }
        return node instanceof Stmt.ImportedName imported ? Stream.of(imported.localName()) : Stream.empty();
    }
}
