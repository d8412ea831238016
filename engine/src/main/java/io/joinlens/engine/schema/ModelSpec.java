package io.joinlens.engine.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes a model for {@link Schema#of}, which takes it over: it must not be changed afterwards. */
public final class ModelSpec {
    final String app;
    final String name;
    final String table;
    final List<FieldSpec> fields = new ArrayList<>();
    final Map<String, LinkSpec> manyToMany = new LinkedHashMap<>();
    List<String> primaryKey = List.of();
    List<String> ordering = List.of();
    List<String> latestBy = List.of();
    boolean implicit;

    @Nullable
    String classSource;

    public ModelSpec(String app, String name, String table) {
        this.app = app;
        this.name = name;
        this.table = table;
    }

    public ModelSpec field(FieldSpec field) {
        fields.add(field);
        return this;
    }

    public ModelSpec manyToMany(String fieldName, LinkSpec link) {
        manyToMany.put(fieldName, link);
        return this;
    }

    public ModelSpec primaryKey(List<String> fieldNames) {
        primaryKey = List.copyOf(fieldNames);
        return this;
    }

    public ModelSpec ordering(List<String> paths) {
        ordering = List.copyOf(paths);
        return this;
    }

    public ModelSpec latestBy(List<String> paths) {
        latestBy = List.copyOf(paths);
        return this;
    }

    public ModelSpec classSource(String text) {
        classSource = text;
        return this;
    }
}
