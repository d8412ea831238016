package io.joinlens.engine.schema.files;

import io.joinlens.engine.schema.FieldSpec;
import io.joinlens.engine.schema.LinkSpec;
import io.joinlens.engine.schema.catalog.Introspection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds a model's fields against its table, and supplies the columns that its file does not account for. */
final class TableCheck {
    private final ModelClass model;
    private final Notes notes;
    private final Map<String, Introspection.Column> columns;
    private final Map<String, Introspection.Column> unclaimed;

    TableCheck(ModelClass model, Introspection database, Notes notes) {
        this.model = model;
        this.notes = notes;
        columns = database.columns(model.table());
        unclaimed = new LinkedHashMap<>(columns);
        if (columns.isEmpty() && !database.isEmpty()) {
            notes.add(model.error("The database has no table " + model.table() + " for " + model.name() + "."));
        }
    }

    boolean hasTable() {
        return !columns.isEmpty();
    }

    Introspection.@Nullable Column column(String name) {
        return columns.get(name);
    }

    /** Notes that a field of the model reads this column. */
    void claim(String name, boolean nullable, Function<String, ModelFileException> place) {
        Introspection.Column column = unclaimed.remove(name);
        if (column == null && hasTable() && !columns.containsKey(name)) {
            notes.add(place.apply("The table " + model.table() + " has no column " + name + "."));
        } else if (column != null && column.nullable() != nullable && model.isManaged()) {
            notes.add(place.apply(model.table() + "." + name + (nullable ? " cannot" : " can")
                    + " be null in the database, but the field says otherwise."));
        }
    }

    /** The columns that no field reads: as fields if part of the model is {@code unknown}, else as a note. */
    List<FieldSpec> rest(boolean unknown, ModelSet models) {
        if (unclaimed.isEmpty()) {
            return List.of();
        }
        String names = String.join(", ", unclaimed.keySet());
        if (!unknown) {
            notes.add(model.error(
                    "No field of " + model.name() + " reads these columns of " + model.table() + ": " + names + "."));
            return List.of();
        }
        notes.add(model.error("These columns of " + model.name()
                + " are taken from the database, and may be selected in another order than Django's: " + names + "."));
        return unclaimed.values().stream()
                .map(column -> field(column, models).column(column.name()).nullable(column.nullable()))
                .toList();
    }

    private static FieldSpec field(Introspection.Column column, ModelSet models) {
        return models.ofTable(column.target())
                .filter(target -> column.name().endsWith("_id"))
                .map(target ->
                        FieldSpec.foreignKey(column.name().replaceFirst("_id$", ""), LinkSpec.to(target.label())))
                .orElseGet(() -> FieldSpec.of(column.name(), column.type()));
    }
}
