package io.joinlens.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.python.BinaryOp;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.sample.Sample;
import io.joinlens.engine.schema.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionNodeTest {
    private static String edited(String code, Function<ExpressionNode, TextEdit> action) {
        ExpressionNode node = ExpressionNode.parse(code);
        String text = action.apply(node).applyTo(node.tree().text());
        return text.substring(1, text.length() - 2);
    }

    @Test
    void anOperandGetsTheParenthesesThatKeepItsMeaning() {
        assertThat(edited(
                        "F('a') * 2",
                        node -> node.calculation().orElseThrow().left().replace("F('a') + 1")))
                .isEqualTo("(F('a') + 1) * 2");
        assertThat(edited(
                        "(F('a') + 1) * 2",
                        node -> node.calculation().orElseThrow().withOperator(BinaryOp.SUBTRACT)))
                .isEqualTo("F('a') + 1 - 2");
    }

    @Test
    void aBranchHasKeywordsWhileTheyCanSayItAllAndThenOneQ() {
        Condition other = new Condition.Comparison("b", "2");
        Function<ExpressionNode, ConditionNode> tests =
                node -> node.function().orElseThrow().branchConditions();
        assertThat(edited("When(a=1, then=0)", node -> tests.apply(node).add(other)))
                .isEqualTo("When(a=1, b=2, then=0)");
        assertThat(edited("When(b=1, then=0)", node -> tests.apply(node).add(other)))
                .isEqualTo("When(Q(Q(b=2), b=1), then=0)");
        assertThat(edited("When(~q, then=0)", node -> tests.apply(node).add(other)))
                .isEqualTo("When(Q(~q, b=2), then=0)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sum(*args)",
                "Sum()",
                "Sum('a', colour=1)",
                "Lower('a', 'b')",
                "Mine('a')",
                "Sum('a', expression='b')"
            })
    void aCallThatDoesNotFitASignatureIsNoFunction(String code) {
        assertThat(ExpressionNode.parse(code).function()).isEmpty();
    }

    @Test
    void aSubqueryInAVariableIsReadAsThatVariableIsAtItsPlace() {
        Chain outer =
                ChainTest.chain("qs = Entry.objects.filter(a=1)\nqs = Blog.objects.filter(id__in=qs.values('blog'))");
        Chain inner = outer.steps()
                .get(0)
                .conditions()
                .orElseThrow()
                .members()
                .get(0)
                .expression()
                .flatMap(ExpressionNode::queryset)
                .orElseThrow();
        assertThat(inner.model().map(Expr.Name::id)).contains("Entry");
        assertThat(inner.steps()).extracting(ChainStep::name).containsExactly("filter", "values");
    }

    @Test
    void aPrefetchWithOptionsComesBeforeTheLookupsBelowItAndLendsThemItsName() {
        String text = "Blog.objects.prefetch_related('a__b')";
        PrefetchTree tree = new PrefetchTree(
                ChainTest.chain(text).steps().get(0).arguments().orElseThrow());
        assertThat(tree.setToAttr(tree.branches().get(0), Optional.of("x")).applyTo(text))
                .isEqualTo("Blog.objects.prefetch_related(Prefetch(\"a\", to_attr=\"x\"), \"x__b\")");
        assertThat(tree.remove(tree.branches().get(1)).applyTo(text)).isEqualTo("Blog.objects.prefetch_related(\"a\")");
    }

    @Test
    void aLoopGuardsAgainstObjectsThatMayBeMissingAndIsReadBack() {
        String text = "Entry.objects.all()\n";
        Model entry = Sample.schema().model("Entry").orElseThrow();
        String looped = RowLoop.start(
                        ChainTest.chain(text), entry, Map.of(), List.of("editor", "mentees", "mentor", "name"))
                .applyTo(text);
        assertThat(looped).isEqualTo("""
                entries = Entry.objects.all()
                for entry in entries:
                    for author in entry.editor.mentees.all() if entry.editor else []:
                        print(author.mentor and author.mentor.name)
                """);
        RowLoop loop = RowLoop.over(ChainTest.chain(looped)).orElseThrow();
        assertThat(loop.items().get(0).loop().orElseThrow().items().get(0).path())
                .contains("author.mentor.name");
        assertThat(loop.remove().applyTo(looped)).isEqualTo(text);
    }
}
