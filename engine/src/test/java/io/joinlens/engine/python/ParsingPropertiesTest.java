package io.joinlens.engine.python;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for any text, tried on seeded mutations of valid Python. */
class ParsingPropertiesTest {
    private static final List<String> PIECES =
            List.of(("( ) [ ] { } ' \" ''' f\" f'{ rb' \\ \\N{ \n \r \t # : := , . * ** = ! - 0 1e _ @ ; é 😀 \uD83D"
                            + " \0 if else for in not lambda await yield as match case")
                    .split(" ", -1));

    private static String mutated(Random random) {
        List<Stmt> statements = SyntaxTree.parse(Samples.EVERYTHING).body();
        String text = statements.get(random.nextInt(statements.size())).span().in(Samples.EVERYTHING);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + (random.nextInt(20) == 0 ? text.length() : random.nextInt(4)));
            String piece = random.nextInt(3) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
            text = new TextEdit(new Span(start, end), random.nextBoolean() ? piece : " " + piece + " ").applyTo(text);
        }
        return text;
    }

    private static void assertSound(SyntaxTree tree) {
        String printed = StatementPrinter.print(tree.body());
        assertThat(Samples.shape(SyntaxTree.parse(printed).body()))
                .as(tree.text())
                .isEqualTo(Samples.shape(tree.body()));
        for (Node node : tree.nodes()) {
            assertThat(node.children())
                    .as(tree.text())
                    .allMatch(child -> node.span().contains(child.span()));
        }
    }

    @Test
    void printingAndParsingAgainGivesTheSameTree() {
        assertSound(SyntaxTree.parse(Samples.EVERYTHING));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyTextGivesASoundTreeOrALocatedError(long seed) {
        Random random = new Random(seed);
        int trees = 0;
        for (int i = 0; i < 3_000; i++) {
            String text = mutated(random);
            SyntaxTree tree;
            try {
                tree = SyntaxTree.parse(text);
            } catch (SourceException error) {
                assertThat(error.type()).isIn("SyntaxError", "IndentationError");
                assertThat(new Span(0, text.length()).contains(error.span()))
                        .as(text)
                        .isTrue();
                continue;
            }
            assertSound(tree);
            trees++;
        }
        assertThat(trees).isGreaterThan(100);
    }

    @Test
    void tokensOfAnyTextAreInOrderAndLeaveOutOnlyBlanks() {
        Random random = new Random(4);
        for (int i = 0; i < 3_000; i++) {
            String text = mutated(random);
            int end = 0;
            for (Token token : Tokenizer.tokenize(text)) {
                assertThat(text.substring(end, token.span().start())).as(text).matches("[\\s\\\\]*");
                assertThat(token.span().in(text)).isEqualTo(token.text());
                end = token.span().end();
            }
            assertThat(end).isEqualTo(text.length());
        }
    }

    @Test
    void anyStringAndAnyFloatReadBackFromTheirLiterals() {
        Random random = new Random(5);
        for (int i = 0; i < 2_000; i++) {
            int[] codePoints =
                    random.ints(8, 0, random.nextBoolean() ? 128 : 0x20000).toArray();
            double number = Math.abs(random.nextGaussian()) * Math.pow(10, random.nextInt(60) - 30);
            for (Object value : List.of(new String(codePoints, 0, codePoints.length), number)) {
                assertThat(((Expr.Constant) SyntaxTree.parseExpression(Literals.of(value))).value())
                        .isEqualTo(value);
            }
        }
    }
}
