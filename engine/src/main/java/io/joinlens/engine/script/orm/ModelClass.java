package io.joinlens.engine.script.orm;

import io.joinlens.engine.db.Cause;
import io.joinlens.engine.schema.Field;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.schema.Relation;
import io.joinlens.engine.script.interpreter.ClassBody;
import io.joinlens.engine.script.interpreter.Lineage;
import io.joinlens.engine.script.value.Call;
import io.joinlens.engine.script.value.ExceptionClass;
import io.joinlens.engine.script.value.Members;
import io.joinlens.engine.script.value.PyClass;
import io.joinlens.engine.script.value.PyModule;
import io.joinlens.engine.script.value.PyType;
import io.joinlens.engine.script.value.Repr;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model as a script names it: {@code Entry}. */
final class ModelClass implements PyClass {
    private static final Members<ModelClass> MEMBERS = new Members<>(ModelClass.class)
            .property("objects", type -> type.declared("objects", null).orElseGet(type::manager))
            .property("_default_manager", ModelClass::defaultManager)
            .property("_base_manager", ModelClass::manager)
            .property("DoesNotExist", ModelClass::doesNotExist)
            .property("MultipleObjectsReturned", ModelClass::multipleObjects)
            .property("__name__", ModelClass::name);

    private final Orm orm;
    private final Model model;
    private final ExceptionClass doesNotExist = DjangoErrors.DOES_NOT_EXIST.subclass("DoesNotExist");
    private final ExceptionClass multipleObjects = DjangoErrors.MULTIPLE_OBJECTS.subclass("MultipleObjectsReturned");
    private final ExceptionClass missingPartner = new ExceptionClass(
            "RelatedObjectDoesNotExist", List.of(doesNotExist, ExceptionClass.standard("AttributeError")));
    private @Nullable Lineage lineage;
    private @Nullable Boolean declaresText;

    ModelClass(Orm orm, Model model) {
        this.orm = orm;
        this.model = model;
    }

    Orm orm() {
        return orm;
    }

    Model model() {
        return model;
    }

    /** The manager that filters nothing, whatever the model declares. */
    Manager manager() {
        return new Manager(this, ProjectClass.MANAGER);
    }

    /** The first manager that the model declares, which related managers and prefetches start from. */
    Manager defaultManager() {
        return lineage().bodies().stream()
                .flatMap(body -> body.managerNames().stream())
                .flatMap(name -> declared(name, null).stream())
                .filter(Manager.class::isInstance)
                .map(Manager.class::cast)
                .findFirst()
                .orElseGet(this::manager);
    }

    /** All the model's rows, for a statement that the script does not write itself. */
    PyQuerySet implicitRows(Cause cause) {
        return new PyQuerySet(orm, () -> orm.query(model), Purpose.implicit(cause));
    }

    ExceptionClass doesNotExist() {
        return doesNotExist;
    }

    ExceptionClass multipleObjects() {
        return multipleObjects;
    }

    /** What following a relation to this model raises when no row is there. */
    ExceptionClass missingPartner() {
        return missingPartner;
    }

    /** A constant, method or property from the model's source. */
    Optional<Object> declared(String name, @Nullable Instance self) {
        return lineage()
                .member(
                        name,
                        this,
                        self,
                        other -> self == null ? Optional.empty() : ObjectMethods.ofDjango(self, other))
                .map(member ->
                        member instanceof ProjectClass.Unbound manager ? new Manager(this, manager.kind()) : member);
    }

    /** The value of an expression in the class that declares a field. */
    Optional<Object> evaluate(Field field, String source) {
        List<ClassBody> bodies = lineage().bodies();
        return bodies.stream()
                .filter(body -> body.names().contains(field.name()))
                .findFirst()
                .or(() -> bodies.stream().findFirst())
                .map(body -> body.valueOf(orm.project().expression(source)));
    }

    /** Whether the model's source has a {@code __str__}. */
    boolean declaresText() {
        if (declaresText == null) {
            declaresText = declaredNames().contains("__str__");
        }
        return declaresText;
    }

    /** What {@code str()} gives for the object with this key where it has not. */
    String defaultText(Object pk) {
        return name() + " object (" + Repr.str(pk) + ")";
    }

    Set<String> declaredNames() {
        return lineage().names();
    }

    Lineage lineage() {
        if (lineage == null) {
            lineage = orm.lineageOf(model);
        }
        return lineage;
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public String repr() {
        return "<class '" + (model.app().isEmpty() ? "" : model.app() + ".models.") + name() + "'>";
    }

    @Override
    public boolean isInstance(Object value) {
        return value instanceof Instance instance && instance.model().isA(model);
    }

    @Override
    public Object call(Call call) {
        return NewObjects.of(this, call);
    }

    @Override
    public Optional<Object> attribute(String name) {
        return MEMBERS.find(this, name)
                .or(() -> model.accessor(name).map(this::descriptor))
                .or(() -> model.field(name).map(field -> PyType.opaque("DeferredAttribute")))
                .or(() -> declared(name, null))
                .or(() -> Lacking.among(Lacking.OF_OBJECTS, name));
    }

    /** A relation read from the class, as in {@code Entry.tags.through}. */
    private Object descriptor(Relation relation) {
        PyModule descriptor = new PyModule(relation.toString());
        relation.through().ifPresent(through -> descriptor.with("through", orm.classOf(through)));
        if (!relation.isToMany()) {
            descriptor.with("RelatedObjectDoesNotExist", orm.classOf(relation.target()).missingPartner);
        }
        return descriptor;
    }

    @Override
    public Collection<String> attributeNames() {
        return Stream.concat(MEMBERS.names().stream(), declaredNames().stream()).toList();
    }
}
