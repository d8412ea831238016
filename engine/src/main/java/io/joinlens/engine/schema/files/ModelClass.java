package io.joinlens.engine.schema.files;

import io.joinlens.engine.python.Printer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A class of the files, seen as Django sees a model: with what it inherits from abstract bases, and its Meta. */
record ModelClass(Namespace body) {
    String name() {
        return body.definition().name().text();
    }

    String app() {
        return meta("app_label")
                .map(label -> label.text("app_label"))
                .orElse(body.file().app());
    }

    String label() {
        return app() + "." + name();
    }

    ModelFileException error(String message) {
        return body.file().error(body.definition().name().span(), message);
    }

    /** False for an abstract model, a proxy, and a class that is no model. */
    boolean hasOwnTable() {
        return (isModel() || extendsUnknownModel()) && !ownFlag("abstract") && !ownFlag("proxy");
    }

    private boolean isModel() {
        return body.outsideBases().stream().anyMatch(ModelClass::isDjangoModel);
    }

    private static boolean isDjangoModel(Value base) {
        return base.simpleName().equals("Model");
    }

    /** A class with model fields but not {@code Model} among its known bases must get it from one that is unknown. */
    private boolean extendsUnknownModel() {
        return !body.outsideBases().isEmpty()
                && body.own().entrySet().stream()
                        .flatMap(entry -> FieldCall.of(entry.getKey(), entry.getValue()).stream())
                        .anyMatch(field -> field.call().function().outsideName().contains("models."));
    }

    /** Refuses a model whose columns would be wrong if it were read. */
    void checkBases() {
        if (!isModel()) {
            String bases = body.definition().bases().stream()
                    .map(base -> Printer.print(base.value()))
                    .collect(Collectors.joining(", "));
            throw error(name() + " extends " + bases
                    + ", which is not in the files that were read, so its fields are unknown.");
        }
        for (ModelClass base : bases()) {
            if (base.hasOwnTable()) {
                throw error(name() + " extends the model " + base.name()
                        + ". JoinLens does not support multi-table inheritance.");
            }
        }
    }

    /** This model, or the one that it is a proxy for. */
    ModelClass concrete() {
        return hasOwnTable()
                ? this
                : bases().stream().filter(ModelClass::hasOwnTable).findFirst().orElse(this);
    }

    private List<ModelClass> bases() {
        return body.lineage().stream().skip(1).map(ModelClass::new).toList();
    }

    /** Own and inherited fields in column order. Any other attribute of the same name, such as None, removes one. */
    List<FieldCall> fields() {
        Set<String> seen = new HashSet<>();
        List<FieldCall> fields = new ArrayList<>();
        for (Namespace type : body.lineage()) {
            // Django takes no fields from a plain mixin.
            boolean gives = new ModelClass(type).isModel();
            type.own().forEach((name, value) -> {
                if (seen.add(name) && gives) {
                    FieldCall.of(name, value).ifPresent(fields::add);
                }
            });
        }
        fields.sort(Comparator.comparingInt(field -> field.call().order()));
        return fields;
    }

    boolean hasField(String name) {
        return fields().stream().anyMatch(field -> field.name().equals(name));
    }

    /** Checks that an option such as {@code to_field} names one of this model's columns, and gives the name. */
    String fieldNamed(Located option) {
        String name = option.text("A field's name");
        boolean isKey = name.endsWith("_id") && hasField(name.substring(0, name.length() - "_id".length()));
        if (!hasField(name) && !isKey && !name.equals("id")) {
            throw option.misspelt(
                    name() + " has no field named '" + name + "'.",
                    name,
                    fields().stream().map(FieldCall::name).toList());
        }
        return name;
    }

    /** An option of the model's Meta, which is inherited if the model has none of its own. */
    Optional<Located> meta(String option) {
        return body.attribute("Meta")
                .flatMap(meta ->
                        meta.value() instanceof Namespace options ? options.attribute(option) : Optional.empty())
                .filter(value -> !value.isNone());
    }

    /** {@code abstract} and {@code proxy} count only where the model's own Meta says them. */
    private boolean ownFlag(String option) {
        Located meta = body.own().get("Meta");
        Located flag = meta != null && meta.value() instanceof Namespace options
                ? options.own().get(option)
                : null;
        return flag != null && flag.truth(option);
    }

    String table() {
        return meta("db_table")
                .map(table -> table.text("db_table"))
                .orElseGet(() -> TableNames.of(app(), name().toLowerCase(Locale.ROOT)));
    }
}
