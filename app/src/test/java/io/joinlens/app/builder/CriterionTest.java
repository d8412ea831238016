package io.joinlens.app.builder;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.chain.Condition.Comparison;
import io.joinlens.engine.chain.ConditionPrinter;
import io.joinlens.engine.queryset.Lookup;
import io.joinlens.engine.sample.Sample;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.script.Preview;
import io.joinlens.engine.script.Scripts;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CriterionTest {
    private static final PathScope ENTRY = PathChoicesTest.scope("Entry");

    private static Criterion read(String key, String value) {
        return Criterion.of(ENTRY, new Comparison(key, value));
    }

    @Test
    void onlyLookupsThatFitTheFieldAreOffered() {
        assertThat(read("headline", "''").lookups()).contains(Lookup.ICONTAINS);
        assertThat(read("rating", "1").lookups()).contains(Lookup.RANGE).doesNotContain(Lookup.ICONTAINS);
    }

    @Test
    void aValueSurvivesAChangeOfPathOnlyIfItFits() {
        assertThat(read("headline__startswith", "'a'").withPath("blog__name"))
                .isEqualTo(new Comparison("blog__name__startswith", "'a'"));
        assertThat(read("headline__startswith", "'a'").withPath("views")).isEqualTo(new Comparison("views", "0"));
    }

    @Test
    void aMisspeltPathKeepsItsLookupAndValueWhenItIsMended() {
        assertThat(read("ratnig__gt", "3").withPath("rating")).isEqualTo(new Comparison("rating__gt", "3"));
    }

    @Test
    void everyOfferedLookupOnEveryFieldGivesAQueryThatCompiles() {
        Scripts scripts = new Scripts(Sample.schema(), ZoneOffset.UTC);
        for (Model model : Sample.schema().models()) {
            PathScope scope = PathScope.of(model);
            for (String path : paths(scope)) {
                Criterion first = Criterion.of(scope, Criterion.start(scope, path));
                for (Lookup lookup : first.lookups()) {
                    String code = model.name() + ".objects.filter("
                            + ConditionPrinter.argument(first.withLookup(lookup)) + ")";
                    assertThat(scripts.preview(code)).as(code).isInstanceOf(Preview.Compiled.class);
                }
            }
        }
    }

    private static List<String> paths(PathScope scope) {
        return new PathChoices(scope, PathUse.VALUE)
                .list("").stream()
                        .flatMap(option -> Stream.concat(
                                Stream.of(option.path()),
                                option.parts().stream().map(part -> option.path() + "__" + part.keyword())))
                        .toList();
    }
}
