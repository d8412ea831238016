package io.joinlens.engine.script.result;

import io.joinlens.engine.schema.Model;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object of a model, as it was when the script ended.
 *
 * @param pk its key; a list if that is composite, null if the model has none
 * @param label what {@code str()} gives, or Django's default text where that would have cost a query
 * @param fields the loaded columns by attribute, then the annotations
 * @param one the objects that were loaded through its to-one relations, by attribute
 * @param many the objects that were prefetched through its to-many relations, by attribute
 */
public record ObjectRow(
        Model model,
        @Nullable Object pk,
        String label,
        Map<String, @Nullable Object> fields,
        Map<String, ObjectRow> one,
        Map<String, List<ObjectRow>> many) {}
