package io.joinlens.engine.schema.files;

import io.joinlens.engine.schema.FieldKind;
import io.joinlens.engine.schema.FieldSpec;
import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.schema.ModelSpec;
import java.util.List;

/** Describes one model class to the schema. */
final class ModelReader {
    private final ModelClass model;
    private final LinkReader links;
    private final ModelSpec spec;

    ModelReader(ModelClass model, LinkReader links) {
        this.model = model;
        this.links = links;
        this.spec = new ModelSpec(model.app(), model.name(), model.table());
    }

    ModelSpec read() {
        model.checkBases();
        List<FieldCall> fields = model.fields();
        addPrimaryKey(fields);
        fields.forEach(this::addField);
        model.meta("ordering").ifPresent(ordering -> spec.ordering(orderingOf(ordering)));
        model.meta("get_latest_by").ifPresent(names -> spec.latestBy(names.texts("get_latest_by")));
        if (model.meta("order_with_respect_to").isPresent()) {
            spec.field(FieldSpec.of("_order", FieldType.of(FieldKind.INTEGER))).ordering(List.of("_order"));
        }
        return spec.classSource(
                model.body().definition().span().in(model.body().file().text()));
    }

    private void addPrimaryKey(List<FieldCall> fields) {
        List<FieldCall> keys = fields.stream()
                .filter(field -> field.isCompositeKey() || field.flag("primary_key"))
                .toList();
        if (keys.size() > 1) {
            throw keys.get(1)
                    .place()
                    .error(model.name() + " has a primary key already: "
                            + keys.get(0).name() + ".");
        } else if (keys.isEmpty() && model.hasField("id")) {
            throw model.error(model.name() + " has a field named 'id', which then needs primary_key=True.");
        } else if (keys.isEmpty()) {
            spec.field(FieldSpec.of("id", FieldType.of(FieldKind.BIG_AUTO))).primaryKey(List.of("id"));
        } else if (keys.get(0).isCompositeKey()) {
            spec.primaryKey(keys.get(0).call().positional().stream()
                    .map(model::fieldNamed)
                    .toList());
        } else {
            spec.primaryKey(List.of(keys.get(0).name()));
        }
    }

    private void addField(FieldCall field) {
        if (!field.call().complete()) {
            throw field.place()
                    .error("The options of " + field.name() + " come from a * or ** argument that is not a constant.");
        } else if (field.isManyToMany()) {
            spec.manyToMany(field.name(), links.manyToMany(model, field));
        } else if (!field.isCompositeKey()) {
            spec.field(column(field));
        }
    }

    private FieldSpec column(FieldCall field) {
        FieldSpec column = field.isForeignKey()
                ? FieldSpec.foreignKey(field.name(), links.foreignKey(model, field))
                : FieldSpec.of(field.name(), field.type());
        field.text("db_column").ifPresent(column::column);
        field.option("choices").ifPresent(choices -> column.choices(Choices.of(choices.value())));
        field.defaultSource().ifPresent(column::defaultSource);
        return column.filling(field.filling())
                .nullable(field.flag("null") || field.className().equals("NullBooleanField"))
                .unique(field.flag("unique") || field.isOneToOne());
    }

    private static List<String> orderingOf(Located ordering) {
        if (ordering.items().stream().anyMatch(item -> item.value() instanceof Value.Call)) {
            throw ordering.error("JoinLens supports only field names in Meta.ordering, not expressions.");
        }
        return ordering.texts("Each name in Meta.ordering");
    }
}
