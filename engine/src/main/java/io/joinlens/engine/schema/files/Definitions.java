package io.joinlens.engine.schema.files;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Node;
import io.joinlens.engine.python.Stmt;
import java.util.LinkedHashMap;
import java.util.List;

/** Fills a namespace from the statements that define names, and steps over all others. */
final class Definitions {
    private final Project project;
    private final Namespace namespace;
    private final Constants constants;

    Definitions(Project project, Namespace namespace) {
        this.project = project;
        this.namespace = namespace;
        this.constants = new Constants(project, namespace);
    }

    void read(List<Stmt> body) {
        for (Stmt statement : body) {
            if (statement instanceof Stmt.Assign assign) {
                Value value = constants.valueOf(assign.value());
                assign.targets().forEach(target -> assign(target, value, statement));
            } else if (statement instanceof Stmt.AnnotatedAssign assign && assign.value() != null) {
                assign(assign.target(), constants.valueOf(assign.value()), statement);
            } else if (statement instanceof Stmt.AugmentedAssign assign) {
                Expr result = new Expr.Binary(assign.target(), assign.operator(), assign.value(), assign.span());
                assign(assign.target(), constants.valueOf(result), statement);
            } else if (statement instanceof Stmt.ClassDef definition) {
                defineClass(definition);
            } else if (statement instanceof Stmt.FunctionDef function) {
                namespace.define(function.name().text(), new Value.Unknown(), statement);
            } else if (statement instanceof Stmt.Import imports) {
                imports.names().forEach(this::importModule);
            } else if (statement instanceof Stmt.ImportFrom imports) {
                importFrom(imports);
            } else if (statement instanceof Stmt.Try attempt) {
                read(attempt.body());
            } else if (statement instanceof Stmt.If && !namespace.isClass()) {
                noteConditionalModels(statement);
            }
        }
    }

    private void noteConditionalModels(Stmt branch) {
        for (Node node : branch.descendants()) {
            if (node instanceof Stmt.ClassDef definition
                    && definition.bases().stream().anyMatch(base -> isModelClass(constants.valueOf(base.value())))) {
                project.notes()
                        .add(namespace
                                .file()
                                .error(
                                        definition.name().span(),
                                        definition.name().text()
                                                + " is declared under a condition, so it is skipped."));
            }
        }
    }

    private static boolean isModelClass(Value base) {
        return base instanceof Namespace type
                ? type.isClass() && new ModelClass(type).isModel()
                : ModelClass.isDjangoModel(base);
    }

    private void assign(Expr target, Value value, Stmt statement) {
        if (target instanceof Expr.Name name) {
            namespace.define(name.id(), value, statement);
        } else if (target instanceof Expr.TupleDisplay names) {
            List<Value> values = value instanceof Value.Items items ? items.values() : List.of();
            for (int i = 0; i < names.elements().size(); i++) {
                assign(
                        names.elements().get(i),
                        values.size() == names.elements().size() ? values.get(i) : new Value.Unknown(),
                        statement);
            }
        }
    }

    private void defineClass(Stmt.ClassDef definition) {
        List<Value> bases = definition.bases().stream()
                .filter(base -> base.name() == null)
                .map(base -> constants.valueOf(
                        base.value() instanceof Expr.Subscript generic ? generic.value() : base.value()))
                .toList();
        Namespace body = namespace.newClass(definition, bases);
        new Definitions(project, body).read(definition.body());
        namespace.define(definition.name().text(), body, definition);
    }

    private void importModule(Stmt.ImportedName name) {
        List<String> path = namespace.file().imported(name.name().text());
        if (name.alias() == null) {
            namespace.define(path.get(0), new Value.Outside(path.subList(0, 1)), name);
        } else {
            namespace.define(name.localName(), project.resolve(new Value.Outside(path)), name);
        }
    }

    private void importFrom(Stmt.ImportFrom imports) {
        Value module = project.resolve(
                new Value.Outside(namespace.file().imported(imports.module().text())));
        for (Stmt.ImportedName name : imports.names()) {
            if (!name.localName().equals("*")) {
                namespace.define(
                        name.localName(), project.attribute(module, name.name().text()), name);
                if (module instanceof Namespace from) {
                    namespace.borrow(name.localName(), from, name.name().text());
                }
            } else if (module instanceof Namespace all) {
                new LinkedHashMap<>(all.own()).forEach((theirs, assigned) -> {
                    namespace.define(theirs, assigned.value(), name);
                    namespace.borrow(theirs, all, theirs);
                });
            }
        }
    }
}
