package io.joinlens.engine.schema.files;

import io.joinlens.engine.schema.LinkSpec;
import io.joinlens.engine.schema.OnDelete;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Describes foreign keys and many-to-many fields, and finds the models that they name. */
final class LinkReader {
    private final Map<String, ModelClass> byLabel = new HashMap<>();
    private final List<ModelClass> models;

    LinkReader(List<ModelClass> models) {
        this.models = models;
        for (ModelClass model : models) {
            ModelClass earlier = byLabel.put(lower(model.label()), model);
            if (earlier != null) {
                throw model.error("The model " + model.label() + " is also declared in "
                        + earlier.body().file().name() + ".");
            }
        }
    }

    LinkSpec foreignKey(ModelClass owner, FieldCall field) {
        ModelClass target = target(owner, field);
        LinkSpec link = named(
                owner,
                field,
                target,
                field.isOneToOne() ? field.option("related_name") : field.option("related_name", 2));
        field.option("to_field").ifPresent(name -> link.targetField(target.fieldNamed(name)));
        return link.onDelete(field.option("on_delete", 1)
                .map(LinkReader::onDelete)
                .orElseThrow(() ->
                        field.place().error(field.className() + " " + field.name() + " needs an on_delete argument.")));
    }

    LinkSpec manyToMany(ModelClass owner, FieldCall field) {
        ModelClass target = target(owner, field);
        LinkSpec link = named(owner, field, target, field.option("related_name", 1));
        boolean toSelf =
                field.option("to", 0).flatMap(to -> to.value().as(String.class)).equals(Optional.of("self"));
        if (target.equals(owner)
                && field.option("symmetrical")
                        .map(flag -> flag.truth("symmetrical"))
                        .orElse(toSelf)) {
            // Friends of friends are friends: such a relation is its own reverse.
            link.relatedName("+");
        }
        field.option("through").ifPresent(name -> through(link, find(owner, name), field));
        return link.table(field.text("db_table").orElseGet(() -> TableNames.of(owner.table(), field.name())));
    }

    private static void through(LinkSpec link, ModelClass through, FieldCall field) {
        link.through(through.label());
        field.option("through_fields").ifPresent(names -> {
            List<Located> pair = names.items();
            if (pair.size() != 2) {
                throw names.error("through_fields must be a pair of field names.");
            }
            link.throughFields(through.fieldNamed(pair.get(0)), through.fieldNamed(pair.get(1)));
        });
    }

    private ModelClass target(ModelClass owner, FieldCall field) {
        return find(
                owner,
                field.option("to", 0)
                        .orElseThrow(() -> field.place()
                                .error(field.className() + " " + field.name()
                                        + " does not say which model it leads to.")));
    }

    private static LinkSpec named(ModelClass owner, FieldCall field, ModelClass target, Optional<Located> relatedName) {
        LinkSpec link = LinkSpec.to(target.label());
        relatedName
                .or(() -> owner.meta("default_related_name"))
                .ifPresent(name -> link.relatedName(filledIn(name.text("related_name"), owner)));
        field.text("related_query_name").ifPresent(name -> link.relatedQueryName(filledIn(name, owner)));
        return link;
    }

    private static String filledIn(String name, ModelClass owner) {
        return name.replace("%(class)s", lower(owner.name()))
                .replace("%(model_name)s", lower(owner.name()))
                .replace("%(app_label)s", lower(owner.app()));
    }

    private ModelClass find(ModelClass owner, Located reference) {
        String name = reference.value() instanceof Namespace type && type.isClass()
                ? new ModelClass(type).concrete().label()
                : reference.value().as(String.class).orElse("");
        ModelClass found =
                name.equals("self") ? owner : byLabel.get(lower(name.contains(".") ? name : owner.app() + "." + name));
        if (found != null) {
            return found;
        }
        String written =
                name.isEmpty() ? reference.source().span().in(reference.file().text()) : name;
        List<String> known = models.stream()
                .map(model -> written.contains(".") ? model.label() : model.name())
                .toList();
        String message = models.stream()
                .filter(model -> model.name().equals(name))
                .findFirst()
                .map(model -> "The model '" + name + "' is in another app: write '" + model.label() + "'.")
                .orElse("The model '" + written + "' is not in the files that were read.");
        throw reference.misspelt(message, written, known);
    }

    /** The value of {@code SET(…)} comes from code, so such a delete is refused rather than guessed at. */
    private static OnDelete onDelete(Located action) {
        return Arrays.stream(OnDelete.values())
                .filter(known -> known.name().equals(action.value().simpleName()))
                .findFirst()
                .orElse(OnDelete.SET);
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
