package io.joinlens.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.joinlens.engine.chain.Condition.Blank;
import io.joinlens.engine.chain.Condition.Code;
import io.joinlens.engine.chain.Condition.Comparison;
import io.joinlens.engine.chain.Condition.Connector;
import io.joinlens.engine.chain.Condition.Group;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.SourceException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionNodeTest {
    private static final String HEAD = "Blog.objects.filter(";
    private static final Comparison A = new Comparison("a", "1");
    private static final Comparison B = new Comparison("b", "2");

    private static ConditionNode at(String arguments, int... path) {
        ConditionNode node = ChainTest.chain(HEAD + arguments + ")")
                .steps()
                .get(0)
                .conditions()
                .orElseThrow();
        for (int index : path) {
            node = node.members().get(index);
        }
        return node;
    }

    private static String edit(String arguments, Function<ConditionNode, TextEdit> action, int... path) {
        String text = action.apply(at(arguments, path)).applyTo(HEAD + arguments + ")");
        return text.substring(HEAD.length(), text.length() - 1);
    }

    @Test
    void keywordsOperatorsAndNegationsReadAsOneTree() {
        assertThat(at("~(Q(a=1) | models.Q(b=2) | Q()), ~Exists(x), a=1, **rest")
                        .condition())
                .isEqualTo(new Group(
                        Connector.ALL,
                        false,
                        List.of(
                                new Group(Connector.ANY, true, List.of(A, B, new Blank())),
                                Group.not(new Code("Exists(x)")),
                                A,
                                new Code("**rest"))));
    }

    @Test
    void aConditionIsAKeywordUnlessThatWouldRepeatOne() {
        assertThat(edit("a=1", root -> root.add(B))).isEqualTo("a=1, b=2");
        assertThat(edit("b=1", root -> root.add(B))).isEqualTo("Q(b=2), b=1");
        assertThat(edit("b=1, c=3", node -> node.replace(B), 1)).isEqualTo("Q(b=2), b=1");
    }

    @Test
    void aGroupGoesBeforeTheKeywords() {
        assertThat(edit("b=2", root -> root.add(Group.not(A)))).isEqualTo("~Q(a=1), b=2");
    }

    @Test
    void aNewGroupHoldsAPlaceForItsSecondMember() {
        String started = edit("", root -> root.add(Group.startedWith(Connector.ANY, A)));
        assertThat(started).isEqualTo("Q(a=1) | Q()");
        assertThat(edit(started, group -> group.add(B), 0)).isEqualTo("Q(a=1) | Q(b=2)");
        assertThat(edit("q | (Q(a=1) & Q())", group -> group.add(B), 0, 1)).isEqualTo("q | Q(a=1, b=2)");
    }

    @Test
    void changingAValueKeepsTheBlanksAndCommentsAroundIt() {
        assertThat(edit(" a = 'x' ,  # why\n c=3", node -> node.replace(B), 0)).isEqualTo(" b = 2 ,  # why\n c=3");
    }

    @Test
    void aGroupOfOneBecomesItsMemberAndAnEmptyOneGoes() {
        assertThat(edit("Q(a=1) | Q(b=2)", ConditionNode::remove, 0, 0)).isEqualTo("b=2");
        assertThat(edit("~(Q(a=1) | Q(b=2))", ConditionNode::remove, 0, 1)).isEqualTo("~Q(a=1)");
        assertThat(edit("~Q(a=1), b=2", ConditionNode::remove, 0, 0)).isEqualTo("b=2");
        assertThat(edit("x | y | z", ConditionNode::remove, 0, 1)).isEqualTo("x | z");
    }

    @Test
    void aNestedGroupKeepsItsParentheses() {
        assertThat(edit("x & y", group -> group.add(new Group(Connector.ANY, false, List.of(A, B))), 0))
                .isEqualTo("x & y & (Q(a=1) | Q(b=2))");
    }

    @Test
    void argumentsOnLinesOfTheirOwnStaySo() {
        assertThat(edit("\n    a=1,  # why\n", root -> root.add(B))).isEqualTo("\n    a=1,  # why\n    b=2,\n");
        assertThat(edit("\n    a=1,  # why\n    b=2,\n", ConditionNode::remove, 0))
                .isEqualTo("\n    # why\n    b=2,\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1, c=2", "1) + f(2", "1 # rest", "'open"})
    void aValueThatIsNotOneExpressionIsRefused(String value) {
        assertThatThrownBy(() -> at("a=1", 0).replace(new Comparison("a", value)))
                .isInstanceOf(SourceException.class);
    }
}
