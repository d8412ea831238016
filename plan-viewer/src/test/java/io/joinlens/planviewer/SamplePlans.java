package io.joinlens.planviewer;

import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.Plans;

/** SamplePlans for tests, in PostgreSQL's JSON. */
final class SamplePlans {
    private SamplePlans() {}

    static Plan of(String root) {
        return Plans.read("{\"Plan\": " + root + "}").get(0);
    }

    static String node(String type, String properties, String... children) {
        return "{\"Node Type\": \"%s\", %s \"Plans\": [%s]}".formatted(type, properties, String.join(",", children));
    }

    static String ran(double millis, int rows) {
        return "\"Actual Total Time\": %s, \"Actual Rows\": %s, \"Plan Rows\": 100, \"Actual Loops\": 1,"
                .formatted(millis, rows);
    }

    /** A join whose second scan takes 70 of its 100 ms, and throws away most of what it reads. */
    static Plan join() {
        String entries = """
                "Relation Name": "blog_entry", "Alias": "t3", "Filter": "(rating = 5)", "Rows Removed by Filter": 1900,""";
        return of(node(
                "Hash Join",
                ran(100, 1700),
                node("Seq Scan", ran(10, 900) + "\"Relation Name\": \"blog_blog\","),
                node("Hash", ran(75, 100), node("Seq Scan", ran(70, 100) + entries))));
    }
}
