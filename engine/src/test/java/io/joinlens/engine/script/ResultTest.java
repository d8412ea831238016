package io.joinlens.engine.script;

import static io.joinlens.engine.script.SampleScripts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.script.result.ResultTable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultTest {
    private static ResultTable table(String script) {
        return succeed(script).result().table();
    }

    @Test
    void anObjectsJsonHasItsModelKeyFieldsAndAnnotations() {
        assertThat(succeed("Blog.objects.only('name').annotate(one=Value(1)).get(pk=1)")
                        .result()
                        .json())
                .isEqualTo(Map.of(
                        "model", "Blog", "pk", 1L, "fields", Map.of("id", 1L, "name", "Beatles Blog", "one", 1L)));
    }

    @Test
    void jsonHasOnlyJsonsOwnTypes() {
        assertThat(succeed("(date(2008, 6, 1), datetime(2008, 6, 1, 2, 3), timedelta(minutes=1), {1: None}, Q(a=1))")
                        .result()
                        .json())
                .isEqualTo(List.of(
                        "2008-06-01",
                        "2008-06-01T02:03:00",
                        60.0,
                        Collections.singletonMap("1", null),
                        "(AND: ('a', 1))"));
    }

    @Test
    void onlyAnExpressionOnTheLastLineIsAResult() {
        assertThat(succeed("qs = Blog.objects.all()").result().isPresent()).isFalse();
        assertThat(succeed("None").result().isPresent()).isTrue();
        assertThat(succeed("Blog.objects.count()").result().isTabular()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Blog.objects.values_list("name", "id")            | name id
            Blog.objects.values_list("name", flat=True)       | name
            Blog.objects.filter(pk=0)                         | id name tagline
            Book.objects.filter(pk=1).values_list("details", flat=True) | details
            Blog.objects.aggregate(Count("id"), Max("id")) | id__count id__max
            [(1, 2), (3,)]                                    | [0] [1]
            """)
    void aTableNamesItsColumns(String script, String columns) {
        assertThat(String.join(" ", table(script).columns())).isEqualTo(columns);
    }

    @Test
    void aTableOfObjectsShowsWhatWasLoadedWithThem() {
        ResultTable table = table("""
                Entry.objects.filter(pk=1).select_related("blog").only("blog__name").annotate(one=Value(1)).prefetch_related("tags")
                """);

        assertThat(table.columns()).containsExactly("id", "blog_id", "one", "tags", "blog.id", "blog.name");
        assertThat(table.kinds())
                .map(Enum::name)
                .containsExactly("FIELD", "FIELD", "ANNOTATION", "PREFETCHED", "RELATED", "RELATED");
        assertThat(table.rows().get(0)).endsWith("Beatles Blog");
    }

    @Test
    void labellingAnObjectNeverCostsAQuery() {
        ScriptRun run = succeed("Blog.objects.defer('name').get(pk=1)");

        assertThat(run.result().table().objects().get(0).label()).isEqualTo("Blog object (1)");
        assertThat(run.queries()).hasSize(1);
    }
}
