package io.joinlens.engine.script.orm;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Stmt;
import io.joinlens.engine.schema.Declaration;
import io.joinlens.engine.script.interpreter.ClassBody;
import io.joinlens.engine.script.interpreter.Environment;
import io.joinlens.engine.script.interpreter.Execution;
import io.joinlens.engine.script.interpreter.Lineage;
import io.joinlens.engine.script.interpreter.ModuleCode;
import io.joinlens.engine.script.value.Builtin;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.ExceptionClass;
import io.joinlens.engine.script.value.PyModule;
import io.joinlens.engine.script.value.PyObject;
import io.joinlens.engine.source.SourceException;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names in a project's files, each evaluated when a model's code first uses it in this run. */
final class ProjectCode {
    private final Orm orm;
    private final Execution execution;
    private final Map<Declaration.Module, ModuleCode> modules = new HashMap<>();
    private final IdentityHashMap<Stmt, Object> values = new IdentityHashMap<>();

    ProjectCode(Orm orm, Execution execution) {
        this.orm = orm;
        this.execution = execution;
    }

    /** The code of a model's class and of the classes that it extends. */
    Lineage lineage(Declaration.Written model) {
        return classOf((Stmt.ClassDef) model.statement(), model.module()).lineage();
    }

    private Object valueOf(Declaration declaration) {
        if (declaration instanceof Declaration.Outside outside) {
            return outside(outside.path());
        } else if (declaration instanceof Declaration.Module module) {
            return new FileModule(module);
        }
        Declaration.Written written = (Declaration.Written) declaration;
        Object value = values.get(written.statement());
        if (value == null) {
            value = written.statement() instanceof Stmt.ClassDef definition
                    ? orm.project()
                            .modelOf(definition)
                            .<Object>map(orm::classOf)
                            .orElseGet(() -> declared(definition, written.module()))
                    : code(written.module())
                            .valueOf(written.statement())
                            .orElseThrow(
                                    () -> Errors.unsupported("a name that the project assigns together with others"));
            values.put(written.statement(), value);
        }
        return value;
    }

    private Object declared(Stmt.ClassDef definition, Declaration.Module module) {
        ClassBody body = new ClassBody(definition, code(module));
        return body.isChoices() ? body.asNamespace() : classOf(definition, module);
    }

    private ProjectClass classOf(Stmt.ClassDef definition, Declaration.Module module) {
        List<ProjectClass> bases = definition.bases().stream()
                .filter(base -> base.name() == null)
                .flatMap(base -> base(base.value(), code(module)).stream())
                .toList();
        ProjectClass nearest = bases.stream()
                .filter(base -> base.role() != ProjectClass.Role.OTHER)
                .findFirst()
                .orElse(null);
        return new ProjectClass(
                definition.name().text(),
                nearest == null ? ProjectClass.Role.OTHER : nearest.role(),
                Lineage.of(
                        new ClassBody(definition, code(module)),
                        bases.stream().map(ProjectClass::lineage).toList()),
                nearest == null ? Lineage.NONE : nearest.rows());
    }

    /** A base from another library adds nothing that JoinLens could run. */
    private Optional<ProjectClass> base(Expr written, ModuleCode module) {
        try {
            Object base = module.valueOf(written instanceof Expr.Subscript generic ? generic.value() : written);
            if (base instanceof ModelClass model) {
                return Optional.of(
                        new ProjectClass(model.name(), ProjectClass.Role.OTHER, model.lineage(), Lineage.NONE));
            }
            return base instanceof ProjectClass type ? Optional.of(type) : Optional.empty();
        } catch (SourceException error) {
            if (error.type().equals(SourceException.UNSUPPORTED) || error.type().equals("AttributeError")) {
                return Optional.empty();
            }
            throw error;
        }
    }

    private Object outside(List<String> path) {
        String last = path.get(path.size() - 1);
        Environment known = orm.environment();
        return known.module(String.join(".", path.subList(0, path.size() - 1)))
                .flatMap(module -> module.attribute(last))
                .or(() -> known.module(String.join(".", path)).filter(module -> Character.isLowerCase(last.charAt(0))))
                .orElseGet(() -> {
                    if (last.endsWith("Manager") || last.endsWith("QuerySet")) {
                        return last.endsWith("Manager") ? ProjectClass.MANAGER : ProjectClass.QUERYSET;
                    } else if (path.contains("translation")) {
                        return Builtin.of("gettext(message)", args -> args.get(0));
                    }
                    throw Errors.unsupported(String.join(".", path) + ", which the project's code uses");
                });
    }

    private ModuleCode code(Declaration.Module module) {
        return modules.computeIfAbsent(module, file -> new ModuleCode(execution, new FileModule(file)));
    }

    /** One file, both as a value and as the names that its code sees. */
    private final class FileModule implements PyObject, Environment {
        private final Declaration.Module file;

        FileModule(Declaration.Module file) {
            this.file = file;
        }

        @Override
        public String typeName() {
            return "module";
        }

        @Override
        public Optional<Object> attribute(String name) {
            return file.find(name).map(ProjectCode.this::valueOf);
        }

        @Override
        public Optional<Object> predefined(String name) {
            return attribute(name).or(() -> orm.environment().predefined(name));
        }

        @Override
        public Collection<String> predefinedNames() {
            return orm.environment().predefinedNames();
        }

        @Override
        public Optional<PyModule> module(String name) {
            return orm.environment().module(name);
        }

        @Override
        public Optional<ExceptionClass> exceptionClass(String name) {
            return orm.environment().exceptionClass(name);
        }
    }
}
