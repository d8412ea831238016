package io.joinlens.engine.script.orm;

import io.joinlens.engine.script.interpreter.Lineage;
import io.joinlens.engine.script.value.Builtin;
import io.joinlens.engine.script.value.Call;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.PyObject;
import io.joinlens.engine.script.value.Signature;
import java.util.Optional;

/**
 * A class of the project's that is no model with a table: a manager, a queryset, a mixin or a set of choices.
 *
 * @param name its name
 * @param role which of Django's classes it extends
 * @param lineage its code
 * @param rows for a manager, the code of the queryset class that it hands out
 */
record ProjectClass(String name, Role role, Lineage lineage, Lineage rows) implements PyObject {
    static final ProjectClass MANAGER = new ProjectClass("Manager", Role.MANAGER, Lineage.NONE, Lineage.NONE);
    static final ProjectClass QUERYSET = new ProjectClass("QuerySet", Role.QUERYSET, Lineage.NONE, Lineage.NONE);

    /** Which of Django's classes one extends. */
    enum Role {
        MANAGER,
        QUERYSET,
        OTHER
    }

    /** A manager as it stands in a class body, before it is read through a model. */
    record Unbound(ProjectClass kind) implements PyObject {
        @Override
        public String typeName() {
            return kind.name;
        }
    }

    @Override
    public String typeName() {
        return "type";
    }

    @Override
    public Object call(Call call) {
        if (role == Role.MANAGER) {
            return new Unbound(this);
        } else if (role == Role.QUERYSET
                && Signature.parse("QuerySet(model, query?, using?, hints?)")
                                .bind(call)
                                .get(0)
                        instanceof ModelClass type) {
            return type.manager().all().withMethods(lineage);
        }
        throw Errors.unsupported("objects of the project's class " + name);
    }

    /** {@code Manager["Entry"]} is only a note for type checkers. */
    @Override
    public Object item(Object index) {
        return this;
    }

    @Override
    public Optional<Object> attribute(String member) {
        if (role == Role.QUERYSET && member.equals("as_manager")) {
            return Optional.of(Builtin.of("as_manager()", args -> new Unbound(MANAGER.handingOut(this))));
        } else if (role == Role.MANAGER && member.equals("from_queryset")) {
            return Optional.of(
                    Builtin.of("from_queryset(queryset_class, class_name?)", args -> handingOut(args.get(0))));
        }
        return lineage.member(member, this, null, other -> Optional.empty());
    }

    private ProjectClass handingOut(Object queryset) {
        if (!(queryset instanceof ProjectClass type)) {
            throw Errors.expected("a queryset class", queryset);
        }
        return new ProjectClass(name, role, lineage, type.lineage);
    }
}
