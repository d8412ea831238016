package io.joinlens.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class H2PlansTest {
    private static final String PLAN = """
            SELECT DISTINCT
                "b"."id" IS DISTINCT FROM 1
            FROM "public"."blog_blog" "b"
                /* public.PRIMARY_KEY_3 */
                /* WHERE b.name <> '/* it''s */ FROM (SELECT'
                */
                /* scanCount: 7 */
            LEFT OUTER JOIN "public"."odd ""name"\""
                /* public.by_blog: blog_id = b.id */
                ON "b"."id" = "blog_id"
            WHERE "b"."id" IN(    SELECT
                    1
                FROM "public"."blog_tag"
                    /* public.blog_tag.tableScan */)
            ORDER BY 1
            /* index sorted */""";

    @Test
    void textInQuotesIsNeverTakenForStructure() {
        List<PlanNode> nodes = Plans.readH2(PLAN).nodes();

        assertThat(nodes.get(0).details())
                .isEqualTo(Map.of(
                        "Distinct",
                        "true",
                        "Filter",
                        "b.id IN(subquery)",
                        "Sort Key",
                        "1",
                        "Shortcut",
                        "index sorted"));
        assertThat(nodes.get(1).text("Join Filter")).contains("b.id = blog_id");
        assertThat(nodes.get(2).text("Filter")).contains("b.name <> '/* it''s */ FROM (SELECT'");
        assertThat(nodes.get(3).relation()).contains("odd \"name\"");
    }

    @Test
    void aPlanThatIsCutAnywhereGivesATreeOrAClearError() {
        for (int end = 0; end < PLAN.length(); end++) {
            try {
                assertThat(Plans.readH2(PLAN.substring(0, end)).root().type()).isEqualTo("Select");
            } catch (PlanException e) {
                assertThat(e).hasMessageStartingWith("The plan ");
            }
        }
    }
}
