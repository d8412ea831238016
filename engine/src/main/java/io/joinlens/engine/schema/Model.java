package io.joinlens.engine.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table or view, as Django sees it. */
public final class Model {
    private final ModelSpec spec;
    private final List<Field> fields;
    private final List<Field> primaryKey;
    private final List<Relation> relations = new ArrayList<>();
    private final Map<String, Member> members = new HashMap<>();
    private final Map<String, Field> fieldsByName = new HashMap<>();

    Model(ModelSpec spec) {
        this.spec = spec;
        fields = spec.fields.stream().map(field -> new Field(this, field)).toList();
        for (Field field : fields) {
            fieldsByName.put(field.attribute(), field);
            fieldsByName.put(field.name(), field);
        }
        members.putAll(fieldsByName);
        primaryKey = spec.primaryKey.stream().map(this::requireField).toList();
    }

    Field requireField(String name) {
        return field(name)
                .orElseThrow(() -> new IllegalArgumentException(spec.name + " has no field named '" + name + "'."));
    }

    void add(Relation relation) {
        relations.add(relation);
        if (relation.isDeclared()) {
            members.put(relation.name(), relation);
        } else {
            members.putIfAbsent(relation.name(), relation);
        }
    }

    ModelSpec spec() {
        return spec;
    }

    /** The label of the Django app, or nothing for a table that Django did not make. */
    public String app() {
        return spec.app;
    }

    public String name() {
        return spec.name;
    }

    public String table() {
        return spec.table;
    }

    /** The columns, in the order in which Django selects them. */
    public List<Field> fields() {
        return fields;
    }

    /** The fields that identify a row: usually one, several for a composite key, none for a view. */
    public List<Field> primaryKey() {
        return primaryKey;
    }

    /** Every relation that starts here, reverse and hidden ones too. */
    public List<Relation> relations() {
        return Collections.unmodifiableList(relations);
    }

    /** The field with this name or attribute: {@code blog} and {@code blog_id} find the same one. */
    public Optional<Field> field(String name) {
        return Optional.ofNullable(fieldsByName.get(name));
    }

    /** What a step of a path names here: {@code blog} is a relation, {@code blog_id} a field. */
    public Optional<Member> member(String name) {
        return Optional.ofNullable(members.get(name));
    }

    /** What to offer as the next step of a path: the columns, with foreign keys as relations, then other relations. */
    public List<Member> members() {
        List<Member> offered = new ArrayList<>();
        fields.forEach(field -> offered.add(members.get(field.name())));
        relations.stream()
                .filter(relation -> !relation.isHidden() && !offered.contains(relation))
                .forEach(offered::add);
        return offered;
    }

    /** The relation that an object follows through this attribute. */
    public Optional<Relation> accessor(String attribute) {
        return relations.stream()
                .filter(relation -> !relation.isHidden() && relation.accessor().equals(attribute))
                .findFirst();
    }

    /** {@code Meta.ordering}. */
    public List<String> ordering() {
        return spec.ordering;
    }

    /** {@code Meta.get_latest_by}. */
    public List<String> latestBy() {
        return spec.latestBy;
    }

    /** Whether this is the table that Django makes for a many-to-many field with no {@code through} model. */
    public boolean isImplicit() {
        return spec.implicit;
    }

    /** The {@code class} statement as written, for its constants and methods, if the model came from a file. */
    public Optional<String> classSource() {
        return Optional.ofNullable(spec.classSource);
    }

    @Override
    public String toString() {
        return name();
    }
}
