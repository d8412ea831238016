package io.joinlens.engine.schema.files;

import io.joinlens.engine.schema.catalog.Introspection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files as modules that can import each other. Each is read once, when it is first needed. */
final class Project {
    /** Longer chains of imports than this are not followed, so that the stack holds. */
    private static final int DEEPEST_IMPORT = 60;

    private final Sources sources;
    private final Notes notes;
    private final List<Sources.Entry> contrib = Sources.contrib();
    private final Map<String, List<Sources.Entry>> byLastName = new HashMap<>();
    private final Map<Sources.Entry, Namespace> modules = new LinkedHashMap<>();
    private final Deque<ModelFile> reading = new ArrayDeque<>();
    private int calls;

    Project(Sources sources, Notes notes) {
        this.sources = sources;
        this.notes = notes;
        Stream.concat(sources.files().stream(), contrib.stream())
                .filter(entry -> !entry.module().isEmpty())
                .forEach(entry -> byLastName
                        .computeIfAbsent(entry.module().get(entry.module().size() - 1), name -> new ArrayList<>())
                        .add(entry));
    }

    /** The models of the files in which Django looks for them, then those of the files that they import. */
    List<ModelClass> models() {
        List<Sources.Entry> first =
                sources.files().stream().filter(Sources.Entry::holdsModels).toList();
        first.forEach(this::module);
        return modelsOf(
                Stream.concat(first.stream(), modules.keySet().stream().filter(entry -> !contrib.contains(entry)))
                        .distinct()
                        .toList());
    }

    /** The models of Django's own apps whose tables the database has; with no database, of the apps that were imported. */
    List<ModelClass> djangosOwn(Introspection database) {
        List<Sources.Entry> wanted = contrib.stream()
                .filter(entry -> !database.isEmpty() || modules.containsKey(entry))
                .toList();
        return modelsOf(wanted).stream()
                .filter(model ->
                        database.isEmpty() || !database.columns(model.table()).isEmpty())
                .filter(model -> !model.label().equals(Sources.USUAL_USER)
                        || sources.userModel().equals(Sources.USUAL_USER))
                .toList();
    }

    private List<ModelClass> modelsOf(List<Sources.Entry> entries) {
        List<ModelClass> models = new ArrayList<>();
        for (Sources.Entry entry : entries) {
            Namespace module = module(entry);
            module.own().values().stream().map(Located::value).distinct().forEach(value -> {
                if (value instanceof Namespace type
                        && type.isClass()
                        && type.file().equals(module.file())) {
                    ModelClass model = new ModelClass(type);
                    if (notes.attempt(model::isRegistered, model.name() + " is left out.")
                            .orElse(false)) {
                        models.add(model);
                    }
                }
            });
        }
        return models;
    }

    /** The module of this dotted name if it is among the files; of several, the one nearest the top. */
    Value resolve(Value.Outside name) {
        List<String> wanted = name.path();
        if (wanted.isEmpty()) {
            return name;
        }
        return byLastName.getOrDefault(wanted.get(wanted.size() - 1), List.of()).stream()
                .filter(entry -> isImportedAs(entry, wanted))
                .min(Comparator.comparingInt(entry -> contrib.contains(entry)
                        ? Integer.MAX_VALUE
                        : entry.module().size()))
                .filter(entry -> reading.size() < DEEPEST_IMPORT || modules.containsKey(entry))
                .<Value>map(this::module)
                .orElse(name);
    }

    /** A name starts at a folder that is no package itself, or else {@code import decimal} would find any decimal.py. */
    private boolean isImportedAs(Sources.Entry entry, List<String> wanted) {
        List<String> module = entry.module();
        int start = module.size() - wanted.size();
        if (start < 0
                || !module.subList(start, module.size()).equals(wanted)
                || (wanted.get(0).equals("django") && !wanted.contains("contrib"))) {
            return false;
        }
        return wanted.size() > 1
                || (start > 0 && named(module.subList(0, start)).isEmpty() && !entry.holdsModels());
    }

    /** The file that is exactly this module, if there is one. */
    private List<Sources.Entry> named(List<String> module) {
        return byLastName.getOrDefault(module.get(module.size() - 1), List.of()).stream()
                .filter(entry -> entry.module().equals(module))
                .toList();
    }

    /** What {@code owner.name} is. */
    Value attribute(Value owner, String name) {
        if (name.equals("AUTH_USER_MODEL")) {
            return userModel();
        } else if (owner instanceof Value.Outside outside) {
            return resolve(outside.child(name));
        } else if (owner instanceof Value.Call call) {
            return new Value.Method(call, name);
        } else if (!(owner instanceof Namespace namespace)) {
            return name.equals("value") && owner instanceof Value.Constant ? owner : new Value.Unknown();
        } else if (Choices.isChoicesClass(namespace)) {
            return Choices.attribute(namespace, name);
        } else {
            return namespace
                    .attribute(name)
                    .map(Located::value)
                    .orElseGet(() -> namespace.isClass()
                            ? new Value.Unknown()
                            : resolve(new Value.Outside(namespace.file().module()).child(name)));
        }
    }

    Value userModel() {
        if (sources.userModel().equals(Sources.USUAL_USER)) {
            resolve(new Value.Outside(List.of("django", "contrib", "auth", "models")));
        }
        return new Value.Constant(sources.userModel());
    }

    Notes notes() {
        return notes;
    }

    int nextCall() {
        return calls++;
    }

    /** As in Python, a module that is imported while it is being read shows the names that it has so far. */
    private Namespace module(Sources.Entry entry) {
        if (!modules.containsKey(entry) && entry.module().size() > 1) {
            // Python imports a package before anything in it.
            List<String> above = entry.module().subList(0, entry.module().size() - 1);
            named(above).forEach(this::module);
        }
        Namespace known = modules.get(entry);
        if (known != null) {
            return known;
        }
        String skipped = "The file is skipped.";
        ModelFile file =
                notes.attempt(entry.reader(), skipped).orElseGet(() -> new ModelFile("", entry.module(), "", ""));
        Namespace module = new Namespace(file);
        modules.put(entry, module);
        reading.push(file);
        notes.attempt(file::parse, skipped).ifPresent(tree -> new Definitions(this, module).read(tree.body()));
        reading.pop();
        return module;
    }
}
