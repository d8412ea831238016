package io.joinlens.engine.script.orm;

import io.joinlens.engine.db.DatabaseException;
import io.joinlens.engine.queryset.Frame;
import io.joinlens.engine.queryset.Prefetch;
import io.joinlens.engine.queryset.Step;
import io.joinlens.engine.script.builtin.Attributes;
import io.joinlens.engine.script.value.Args;
import io.joinlens.engine.script.value.Builtin;
import io.joinlens.engine.script.value.Call;
import io.joinlens.engine.script.value.ContextManager;
import io.joinlens.engine.script.value.None;
import io.joinlens.engine.script.value.PyModule;
import io.joinlens.engine.script.value.Raised;
import io.joinlens.engine.script.value.Signature;
import io.joinlens.engine.script.value.Values;
import io.joinlens.engine.vocabulary.Constructors;
import io.joinlens.engine.vocabulary.QuerySetMethods;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The modules under {@code django} that scripts import. */
final class DjangoModules {
    /** Django spreads its expression classes over these modules. Here each of them has them all. */
    private static final List<String> EXPRESSION_MODULES = List.of(
            "django.db.models",
            "django.db.models.aggregates",
            "django.db.models.deletion",
            "django.db.models.expressions",
            "django.db.models.fields",
            "django.db.models.fields.json",
            "django.db.models.functions",
            "django.db.models.lookups",
            "django.db.models.query",
            "django.contrib.postgres.aggregates",
            "django.contrib.postgres.expressions",
            "django.contrib.postgres.fields");

    private final Orm orm;
    private final Map<String, PyModule> modules = new HashMap<>();

    DjangoModules(Orm orm) {
        this.orm = orm;
        Map<String, Object> expressions = new LinkedHashMap<>(Lacking.all(Lacking.CLASSES));
        Stream.of(DjangoErrors.PROTECTED, DjangoErrors.RESTRICTED)
                .forEach(error -> expressions.put(error.name(), error));
        expressions.put("WindowFrameExclusion", exclusions());
        Constructors.signatures()
                .forEach(each -> expressions.put(each.name(), PyExpression.constructor(orm, each.name())));
        EXPRESSION_MODULES.forEach(name -> define(name).withAll(expressions));
        define("django.db.models")
                .with("QuerySet", ProjectClass.QUERYSET)
                .with("Manager", ProjectClass.MANAGER)
                .with("ObjectDoesNotExist", DjangoErrors.DOES_NOT_EXIST)
                .function("prefetch_related_objects(model_instances, *related_lookups)", this::prefetch);
        PyConnection connection = new PyConnection(orm);
        define("django.db")
                .withAll(DjangoErrors.DATABASE)
                .with("connection", connection)
                .function("reset_queries()", args -> connection.resetQueries());
        define("django.db.utils").withAll(DjangoErrors.DATABASE);
        define("django.db.transaction")
                .withAll(Lacking.all(Lacking.OF_TRANSACTIONS))
                .with(DatabaseException.BROKEN, DjangoErrors.BROKEN_TRANSACTION)
                .function("atomic(using?, savepoint?, durable?)", this::atomic)
                .function("set_rollback(rollback, using?)", this::setRollback);
        define("django.core.exceptions").withAll(DjangoErrors.CORE);
        define("django.http").with("Http404", DjangoErrors.NOT_FOUND);
        define("django.shortcuts").function("get_object_or_404(klass, *args, **kwargs)", DjangoModules::getOr404);
        new TimezoneFunctions(orm.project().clock()).addTo(define("django.utils.timezone"));
        orm.project()
                .standardModule("datetime")
                .ifPresent(datetime -> Stream.of("datetime", "timedelta")
                        .forEach(name -> define("django.utils.timezone").with(name, Attributes.get(datetime, name))));
    }

    Optional<PyModule> find(String name) {
        return Optional.ofNullable(modules.get(name));
    }

    /** The module of this name, which is made, and put into its package, if it is new. */
    private PyModule define(String name) {
        PyModule module = modules.get(name);
        if (module == null) {
            module = new PyModule(name);
            modules.put(name, module);
            int dot = name.lastIndexOf('.');
            if (dot >= 0) {
                define(name.substring(0, dot)).with(name.substring(dot + 1), module);
            }
        }
        return module;
    }

    private PyModule exclusions() {
        PyModule members = new PyModule("WindowFrameExclusion");
        for (Frame.Exclusion exclusion : Frame.Exclusion.values()) {
            members.with(exclusion.name(), PyExpression.of(orm, members.name(), exclusion));
        }
        return members;
    }

    private Object setRollback(Args args) {
        orm.backend().setRollback(args.flag(0));
        return None.NONE;
    }

    private Object prefetch(Args args) {
        Step step = QuerySetMethods.steps(
                        "prefetch_related", Bridge.arguments(args.call().withoutFirst()))
                .get(0);
        List<Prefetch> lookups = ((Step.PrefetchRelated) step).prefetches();
        Prefetcher.run(args.items(0), lookups == null ? List.of() : lookups);
        return None.NONE;
    }

    private Object atomic(Args args) {
        Atomic block = new Atomic(orm.backend());
        // Used as a decorator without brackets, atomic gets the function where it expects the database's name.
        return args.has(0) && !(args.get(0) instanceof String) ? Values.call(block, args.get(0)) : block;
    }

    private static Object getOr404(Args args) {
        Object rows = args.get(0) instanceof ModelClass type ? type.defaultManager() : args.get(0);
        try {
            return Values.able(Attributes.get(rows, "get")).call(args.call().withoutFirst());
        } catch (Raised raised) {
            throw DjangoErrors.DOES_NOT_EXIST.isInstance(raised.exception())
                    ? DjangoErrors.NOT_FOUND.raise(raised.getMessage())
                    : raised;
        }
    }

    private record Atomic(Backend backend) implements ContextManager {
        @Override
        public String typeName() {
            return "Atomic";
        }

        @Override
        public <T> T around(Function<Object, T> body) {
            return backend.atomically(() -> body.apply(None.NONE));
        }

        @Override
        public Object call(Call decoration) {
            Object function =
                    Signature.parse("atomic(function)").bind(decoration).get(0);
            return new Builtin(
                    "atomic", call -> around(entered -> Values.able(function).call(call)));
        }
    }
}
