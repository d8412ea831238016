package io.joinlens.engine.plan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the output of PostgreSQL's {@code EXPLAIN (FORMAT JSON)}. */
public final class PostgresJsonReader {
    /** Decimals keep the digits that PostgreSQL printed, so that 0.10 is shown as 0.10 again. */
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private PostgresJsonReader() {}

    /**
     * Reads one plan for each statement. There are several where a rule has rewritten the statement.
     *
     * @throws PlanException if the text is not JSON, or holds no plan
     */
    public static List<Plan> read(String json) {
        Object document = parse(json);
        List<?> statements = document instanceof List<?> list ? list : Collections.singletonList(document);
        List<Plan> plans = new ArrayList<>();
        for (Object statement : statements) {
            Map<String, Object> properties = properties(statement);
            Object root = properties.remove("Plan");
            if (root != null) {
                plans.add(new Plan(Plan.Origin.POSTGRESQL, node(root), properties, json));
            }
        }
        if (plans.isEmpty()) {
            throw new PlanException("This JSON holds no plan: it has no \"Plan\" property.");
        }
        return plans;
    }

    private static @Nullable Object parse(String json) {
        try {
            return JSON.readValue(json, Object.class);
        } catch (JsonProcessingException e) {
            String where =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw new PlanException("The plan's JSON is cut off, broken or nested too deeply" + where + ".");
        }
    }

    private static PlanNode node(@Nullable Object value) {
        Map<String, Object> properties = properties(value);
        if (!(properties.remove("Node Type") instanceof String type)) {
            throw new PlanException("A node of the plan has no \"Node Type\".");
        }
        List<PlanNode> children = new ArrayList<>();
        if (properties.remove("Plans") instanceof List<?> plans) {
            plans.forEach(child -> children.add(node(child)));
        }
        return new PlanNode(type, properties, children);
    }

    private static Map<String, Object> properties(@Nullable Object value) {
        Map<String, Object> properties = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> object) {
            object.forEach((name, item) -> {
                if (item != null) {
                    properties.put(String.valueOf(name), item);
                }
            });
        }
        return properties;
    }
}
