package io.joinlens.engine.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The models of one database, with their relations resolved in both directions. */
public final class Schema {
    private final List<Model> models;
    private final Map<String, Model> byName = new HashMap<>();

    private Schema(List<Model> models) {
        this.models = models;
        for (Model model : models) {
            byName.putIfAbsent(model.name(), model);
            byName.put(model.app() + "." + model.name(), model);
        }
    }

    /**
     * Builds the models and links them.
     *
     * @throws IllegalArgumentException if one names a model or a field that is not there
     */
    public static Schema of(List<ModelSpec> specs) {
        return new Schema(new Linker(specs).link());
    }

    /** The declared models, in order. Implicit ones are reached through {@link Relation#through()}. */
    public List<Model> models() {
        return models;
    }

    /** The model called {@code Entry} or {@code blog.Entry}. */
    public Optional<Model> model(String name) {
        return Optional.ofNullable(byName.get(name));
    }
}
