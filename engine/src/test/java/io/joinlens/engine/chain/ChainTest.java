package io.joinlens.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.SourceException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChainTest {
    private static final String LENNON = """
            (
                Blog.objects
                .filter(entry__headline__contains="Lennon")
                .filter(entry__pub_date__year=2008)
            )
            """;

    static Chain chain(String text) {
        return Chain.last(SyntaxTree.parse(text)).orElseThrow();
    }

    static String edit(String text, Function<Chain, TextEdit> action) {
        return action.apply(chain(text)).applyTo(text);
    }

    private static List<String> codes(String text) {
        return chain(text).steps().stream().map(ChainStep::code).toList();
    }

    @Test
    void aGrowingChainGetsOneStepToALine() {
        String text = Chain.start("", "Blog").applyTo("");
        text = edit(text, chain -> chain.add(".filter(entry__headline__contains=\"Lennon\")"));
        assertThat(text).isEqualTo("Blog.objects.filter(entry__headline__contains=\"Lennon\")\n");
        assertThat(edit(text, chain -> chain.add(".filter(entry__pub_date__year=2008)")))
                .isEqualTo(LENNON);
    }

    @Test
    void aManagerKeepsAllOnlyWhileItNeedsIt() {
        assertThat(edit("Blog.objects.filter(a=1)", chain -> chain.remove(0))).isEqualTo("Blog.objects.all()");
        assertThat(edit("Blog.objects.all()", chain -> chain.add("[:5]"))).isEqualTo("Blog.objects.all()[:5]");
        assertThat(edit("Blog.objects.all().filter(a=1)", chain -> chain.replace(0, ".distinct()")))
                .isEqualTo("Blog.objects.all().distinct()");
    }

    @Test
    void aNewStepGoesBeforeTheSliceAndAnEndingReplacesTheOldOne() {
        String text = edit("Blog.objects.all()[:5].count()", chain -> chain.add(".order_by(\"name\")"));
        assertThat(codes(edit(text, chain -> chain.add(".exists()"))))
                .containsExactly(".order_by(\"name\")", "[:5]", ".exists()");
    }

    @Test
    void aStepSwitchedOffIsACommentThatIsReadBack() {
        String text = """
                (
                    Blog.objects
                    # .filter(x) would join twice
                    .filter(
                        name="a",  # why
                    )  # trailing
                    .distinct()
                )
                """;
        String off = edit(text, chain -> chain.setOn(0, false));
        assertThat(off).contains("    # .filter(\n    #     name=\"a\",  # why\n    # )  # trailing\n");
        assertThat(chain(off).steps()).extracting(ChainStep::isOn).containsExactly(false, true);
        assertThat(edit(off, chain -> chain.setOn(0, true))).isEqualTo(text);
    }

    @Test
    void theOnlyStepCanBeSwitchedOff() {
        String off = edit("for b in Blog.objects.filter(a=1):\n    print(b)\n", chain -> chain.setOn(0, false));
        assertThat(off).isEqualTo("for b in (\n    Blog.objects.all()\n    # .filter(a=1)\n):\n    print(b)\n");
        assertThat(codes(off)).containsExactly(".filter(a=1)");
    }

    @Test
    void commentsMoveWithTheirStepAndOutliveIt() {
        String text = "(\n    Blog.objects\n    # above\n    .filter(a=1)  # beside\n    .distinct()\n)";
        assertThat(edit(text, chain -> chain.move(0, 1)))
                .isEqualTo("(\n    Blog.objects\n    .distinct()\n    # above\n    .filter(a=1)  # beside\n)");
        assertThat(edit(text, chain -> chain.remove(0)))
                .isEqualTo("(\n    Blog.objects\n    # above\n    # beside\n    .distinct()\n)");
    }

    @Test
    void theUsersOwnLayoutIsKept() {
        String text = "qs = (Blog.objects.filter( a = 1 )\n        .order_by('x')[:3])";
        assertThat(edit(text, chain -> chain.add(".distinct()")))
                .isEqualTo("qs = (Blog.objects.filter( a = 1 )\n        .order_by('x')\n        .distinct()[:3])");
    }

    @Test
    void aChainGoesOnThroughVariablesAndIntoALoop() {
        String text =
                "qs = Blog.objects.filter(a=1)\nqs = qs.filter(b=2)\nfor b in qs:\n    print(b.entry_set.all())\n";
        assertThat(codes(text)).containsExactly(".filter(a=1)", ".filter(b=2)");
        assertThat(edit(text, chain -> chain.filterCalls().merge(1)))
                .isEqualTo("qs = Blog.objects.filter(a=1, b=2)\nfor b in qs:\n    print(b.entry_set.all())\n");
    }

    @Test
    void aVariableThatABranchMayHaveChangedIsNotFollowed() {
        Chain chain = chain("qs = Blog.objects.all()\nif x:\n    qs = qs.filter(a=1)\nqs.distinct()");
        assertThat(chain.model()).isEmpty();
        assertThat(chain.steps()).extracting(ChainStep::name).containsExactly("distinct");
    }

    @Test
    void combinedQuerysetsAreParenthesizedBeforeAStepIsAdded() {
        assertThat(edit("Blog.objects.all() | Blog.objects.none()", chain -> chain.add(".distinct()")))
                .isEqualTo("(Blog.objects.all() | Blog.objects.none()).distinct()");
    }

    @Test
    void aSubqueryIsAChainOfItsOwn() {
        String text = "Blog.objects.filter(entry__in=Entry.objects.all())";
        Chain outer = chain(text);
        Expr value =
                outer.steps().get(0).arguments().orElseThrow().list().get(0).value();
        assertThat(Chain.of(outer.tree(), value)
                        .orElseThrow()
                        .add(".filter(rating=5)")
                        .applyTo(text))
                .isEqualTo("Blog.objects.filter(entry__in=Entry.objects.filter(rating=5))");
    }

    @Test
    void aScriptWithoutAQuerysetHasNoChain() {
        assertThat(Chain.last(SyntaxTree.parse("x = {'a': 1}\nprint(x.get('a'), os.environ.get('b'))")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {".a(", "a()", ".a().b()", ".a()) + (1", "", " + 1"})
    void codeThatIsNotOneStepIsRefused(String code) {
        assertThatThrownBy(() -> chain(LENNON).replace(0, code)).isInstanceOf(SourceException.class);
    }

    @Test
    void splittingUndoesMerging() {
        String single = edit(LENNON, chain -> chain.filterCalls().mergeAll().orElseThrow());
        assertThat(single).isEqualTo("""
                (
                    Blog.objects
                    .filter(
                        entry__headline__contains="Lennon",
                        entry__pub_date__year=2008,
                    )
                )
                """);
        assertThat(chain(single).filterCalls().mergeAll()).isEmpty();
        assertThat(edit(single, chain -> chain.filterCalls().splitAll().orElseThrow()))
                .isEqualTo(LENNON);
    }

    @Test
    void mergingMindsRepeatedKeywordsAndPositionalArguments() {
        String text = "Blog.objects.filter(a=1).order_by().filter(a=2).filter(q, **more)";
        assertThat(edit(text, chain -> chain.filterCalls().mergeAll().orElseThrow()))
                .isEqualTo("Blog.objects.filter(Q(a=2), q, Q(**more), a=1).order_by()");
    }

    @Test
    void filtersAreNotMergedOverAnAnnotationOrWithExcludes() {
        assertThat(chain("Blog.objects.filter(a=1).annotate(n=x).filter(n=2).exclude(b=1)")
                        .filterCalls()
                        .mergeAll())
                .isEmpty();
    }

    @Test
    void splittingLooksIntoGroupsThatMustAllHold() {
        String text = edit(
                "Blog.objects.exclude(Q(a=1) & (Q(b=2) | Q(c=3)), d=4)",
                chain -> chain.filterCalls().split(0));
        assertThat(codes(text)).containsExactly(".exclude(a=1)", ".exclude(Q(b=2) | Q(c=3))", ".exclude(d=4)");
    }
}
