package io.joinlens.engine.queryset;

import io.joinlens.engine.schema.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * A model and the calls chained onto its manager.
 *
 * @param model whose rows it reads
 * @param steps the calls, in order
 */
public record QuerySet(Model model, List<Step> steps) {
    public QuerySet {
        steps = List.copyOf(steps);
    }

    /** {@code Model.objects}. */
    public static QuerySet of(Model model) {
        return new QuerySet(model, List.of());
    }

    public QuerySet then(Step step) {
        List<Step> longer = new ArrayList<>(steps);
        longer.add(step);
        return new QuerySet(model, longer);
    }
}
