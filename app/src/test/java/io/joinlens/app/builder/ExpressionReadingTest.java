package io.joinlens.app.builder;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.chain.Chain;
import io.joinlens.engine.chain.ConditionPrinter;
import io.joinlens.engine.chain.ExpressionNode;
import io.joinlens.engine.chain.FunctionCall;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.sample.Sample;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.script.Preview;
import io.joinlens.engine.script.Scripts;
import io.joinlens.engine.vocabulary.Constructors;
import io.joinlens.engine.vocabulary.Signature;
import io.joinlens.engine.vocabulary.Signature.Category;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the cards make of expressions, apart from any control. */
class ExpressionReadingTest {
    private static final Scripts SCRIPTS = new Scripts(Sample.schema(), ZoneOffset.UTC);
    private static final PathScope ENTRY = PathChoicesTest.scope("Entry");

    static Stream<String> wrappers() {
        return FunctionChoice.WRAPPERS.functions(ENTRY).stream()
                .map(Signature::name)
                .filter(name -> !name.equals("Window"));
    }

    @ParameterizedTest
    @MethodSource("wrappers")
    void aFunctionCompilesAsSoonAsItIsChosenAndIsReadBackAsItself(String name) {
        Signature function = Constructors.signature(name).orElseThrow();
        boolean textual = function.category() == Category.TEXT
                || name.matches("StringAgg|Collate|.*(With|Contains|Regex|IExact)");
        String path = function.category() == Category.DATE ? "updated_at" : textual ? "headline" : "views";
        Place place = Place.of(function, NewCalls.subject(function).orElseThrow());
        String code = NewCalls.write(
                function,
                List.of(place.field(path)),
                ENTRY.follow(path).orElseThrow().type().kind(),
                Map.of());
        assertThat(SCRIPTS.preview("Entry.objects.annotate(x=" + code + ")"))
                .as(code)
                .isInstanceOf(Preview.Compiled.class);
        assertThat(ExpressionNode.parse(code).function().map(FunctionCall::name))
                .contains(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'views'    | ARGUMENT   | OPERAND    | F("views")
            'views'    | OPERAND    | ARGUMENT   | Value('views')
            F('views') | EXPRESSION | ARGUMENT   | "views"
            '-views'   | SORTED     | ARGUMENT   | "views"
            1          | ARGUMENT   | EXPRESSION | Value(1)
            """)
    void anExpressionKeepsItsMeaningInAnotherPlace(String code, Place from, Place to, String moved) {
        assertThat(new ExpressionAt(ExpressionNode.parse(code), from, ENTRY).movedTo(to))
                .isEqualTo(moved);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            .values('status').annotate(n=Count('id')).order_by('-n')    | Grouped by status.
            .values('status').annotate(n=Count('id')).order_by('-blog') | Grouped by status, and by blog because order_by() uses it.
            .values('blog__name', y=F('likes')).annotate(Sum('views'))  | Grouped by blog › name, y.
            .annotate(n=Count('tags') + 1).values('status', 'n')        | Computed for each Entry.
            .values('status').annotate(r=Window(Sum('views')))          | ``
            """)
    void theCardOfTheFirstAggregateSaysWhatIsGroupedBy(String steps, String sentence) {
        Chain chain = Chain.last(SyntaxTree.parse("Entry.objects" + steps)).orElseThrow();
        String said = IntStream.range(0, chain.steps().size())
                .mapToObj(index -> new Groups(chain).describe(index, ENTRY.model()))
                .collect(Collectors.joining());
        assertThat(said.replaceFirst("(?<=\\.) A .*", "")).isEqualTo(sentence);
    }

    @Test
    void everyReadyMadeTieToTheOuterRowCompiles() {
        List<String> scripts = new ArrayList<>();
        List<Model> models = Sample.schema().models();
        for (Model outer : models) {
            for (Model inner : models) {
                Subqueries.tie(PathScope.of(outer).subquery(inner))
                        .ifPresent(tie -> scripts.add(outer.name() + ".objects.filter(Exists(" + inner.name()
                                + ".objects.filter(" + ConditionPrinter.argument(tie) + ")))"));
            }
        }
        assertThat(scripts)
                .hasSizeGreaterThan(20)
                .allSatisfy(script -> assertThat(SCRIPTS.preview(script)).isInstanceOf(Preview.Compiled.class));
    }
}
