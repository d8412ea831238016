package io.joinlens.engine.schema.files;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files as modules that can import each other. Each is read once, when it is first needed. */
final class Project {
    private final List<ModelFile> files;
    private final Map<ModelFile, Namespace> modules = new HashMap<>();
    private int calls;

    Project(List<ModelFile> files) {
        this.files = files;
    }

    /** The classes at the top level of each file, in order. */
    List<Namespace> classes() {
        Set<Namespace> classes = new LinkedHashSet<>();
        for (ModelFile file : files) {
            for (Located name : module(file).own().values()) {
                if (name.value() instanceof Namespace found
                        && found.isClass()
                        && found.file().equals(file)) {
                    classes.add(found);
                }
            }
        }
        return List.copyOf(classes);
    }

    /** The module of this dotted name if it is among the files. */
    Value resolve(Value.Outside name) {
        List<String> wanted = name.path();
        return files.stream()
                .filter(file -> {
                    List<String> module = file.module();
                    return wanted.size() > 1
                            && module.size() >= wanted.size()
                            && module.subList(module.size() - wanted.size(), module.size())
                                    .equals(wanted);
                })
                .findFirst()
                .<Value>map(this::module)
                .orElse(name);
    }

    /** What {@code owner.name} is. */
    Value attribute(Value owner, String name) {
        if (owner instanceof Value.Outside outside) {
            return resolve(outside.child(name));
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

    int nextCall() {
        return calls++;
    }

    /** As in Python, a module that is imported while it is being read shows the names that it has so far. */
    private Namespace module(ModelFile file) {
        Namespace module = modules.get(file);
        if (module == null) {
            module = new Namespace(file);
            modules.put(file, module);
            new Definitions(this, module).read(file.parse().body());
        }
        return module;
    }
}
