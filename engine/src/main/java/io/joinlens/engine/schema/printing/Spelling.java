package io.joinlens.engine.schema.printing;

import io.joinlens.engine.python.Literals;
import io.joinlens.engine.schema.Model;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** How one file names its classes and Django's. */
final class Spelling {
    private final Map<Model, String> classNames = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final String module;

    Spelling(List<Model> models) {
        models.forEach(this::name);
        // Django names the columns of an implicit link table after the two classes, so a renamed class needs its own.
        models.stream()
                .flatMap(model -> model.relations().stream())
                .filter(relation -> isRenamed(relation.model()) || isRenamed(relation.target()))
                .flatMap(relation -> relation.through().stream())
                .forEach(this::name);
        boolean shadowed =
                models.stream().anyMatch(model -> model.member("models").isPresent());
        module = shadowed ? "DjangoModels" : "models";
    }

    /** One file is one app, so the second of two models of one name takes its app as a prefix. */
    private void name(Model model) {
        if (!classNames.containsKey(model)) {
            String name = model.name();
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name = model.app().toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "")
                        + name
                        + (name.equals(model.name()) ? "" : "2");
            }
            classNames.put(model, name);
        }
    }

    private boolean isRenamed(Model model) {
        return has(model) && !className(model).equals(model.name());
    }

    /** The models that get a class. */
    Set<Model> models() {
        return classNames.keySet();
    }

    boolean has(Model model) {
        return classNames.containsKey(model);
    }

    String className(Model model) {
        return Objects.requireNonNull(classNames.get(model));
    }

    /** A field named {@code models} would hide the module from the fields after it. */
    String importLine() {
        return "from django.db import models" + (module.equals("models") ? "" : " as " + module);
    }

    String django(String name) {
        return module + "." + name;
    }

    /** Django leaves a name in the text that its driver fills in, where a lone percent sign is a placeholder. */
    static String sqlName(String name) {
        return Literals.of(name.replace("%", "%%"));
    }
}
