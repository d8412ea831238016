package io.joinlens.engine.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.joinlens.engine.source.SourceException;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTreeTest {
    private static Object valueOf(String literal) {
        return ((Expr.Constant) SyntaxTree.parseExpression(literal)).value();
    }

    @Test
    void theSampleHoldsEveryKindOfNode() {
        Set<Class<?>> found = new HashSet<>();
        SyntaxTree.parse(Samples.EVERYTHING).nodes().forEach(node -> found.add(node.getClass()));
        assertThat(found)
                .contains(Expr.class.getPermittedSubclasses())
                .contains(Stmt.class.getPermittedSubclasses())
                .contains(CasePattern.class.getPermittedSubclasses());
    }

    @Test
    void namesOfAttributesAndKeywordsHaveTheirOwnSpans() {
        SyntaxTree tree = SyntaxTree.parse("Blog.objects.filter(entry__x = (1), *a)  # why");
        assertThat(tree.nodes())
                .filteredOn(Identifier.class::isInstance)
                .extracting(tree::sourceOf)
                .containsExactly("objects", "filter", "entry__x");
        assertThat(tree.nodes())
                .filteredOn(Expr.Argument.class::isInstance)
                .extracting(tree::sourceOf)
                .containsExactly("entry__x = (1)", "*a");
        assertThat(tree.comments()).extracting(span -> span.in(tree.text())).containsExactly("# why");
    }

    @Test
    void groupingParenthesesAreOutsideANodeButInsideItsParent() {
        SyntaxTree tree = SyntaxTree.parse("((a | b)) & c");
        Expr.Binary both = (Expr.Binary) ((Stmt.Evaluate) tree.body().get(0)).value();
        assertThat(tree.sourceOf(both)).isEqualTo("((a | b)) & c");
        assertThat(tree.sourceOf(both.left())).isEqualTo("a | b");
        assertThat(tree.outerSpan(both.left()).in(tree.text())).isEqualTo("((a | b))");
        assertThat(tree.outerSpan(both.right())).isEqualTo(both.right().span());
    }

    @Test
    void namesInNestedFStringsPointIntoTheOriginalText() {
        SyntaxTree tree = SyntaxTree.parse("f\"\\n{one:{two}} {f\"{three[\"k\"]}\"}\"");
        assertThat(tree.nodes())
                .filteredOn(Expr.Name.class::isInstance)
                .extracting(tree::sourceOf)
                .containsExactly("one", "two", "three");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a | b & c ^ d         => a | ((b & c) ^ d)
            a - b - c             => (a - b) - c
            -a ** -b ** c         => -(a ** (-(b ** c)))
            not a == b and c or d => ((not (a == b)) and c) or d
            ~a.b() & c            => (~((a.b)())) & c
            a if b else c if d else e => a if b else (c if d else e)
            1if a else 2          => 1 if a else 2
            f"{a=}"               => f"a={a!r}"
            f"{a:=5}"             => f"{(a):=5}"
            f"{a!=b}"             => f"{(a != b)}"
            """)
    void operatorsBindAsInPython(String text, String explicit) {
        assertThat(Samples.shape(SyntaxTree.parse(text).body()))
                .isEqualTo(Samples.shape(SyntaxTree.parse(explicit).body()));
    }

    @Test
    void literalsHaveTheirPythonValues() {
        assertThat(valueOf("'\\101\\x42\\u0043\\N{BULLET}\\U0001F600\\q\\\n' r'\\n' \"\"\"a\r\n\"b\"\"\""))
                .isEqualTo("ABC•😀\\q\\na\n\"b");
        assertThat(valueOf("0b1_01")).isEqualTo(5L);
        assertThat(valueOf("9223372036854775807")).isEqualTo(Long.MAX_VALUE);
        assertThat(valueOf("9223372036854775808")).isEqualTo(BigInteger.TWO.pow(63));
        assertThat(valueOf(".5e1")).isEqualTo(5.0);
        assertThat(((Expr.Bytes) SyntaxTree.parseExpression("b'\\xff\\u'")).toArray())
                .containsExactly(0xff, '\\', 'u');
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a.filter(x=1¶print(a)   => SyntaxError      => (      => '(' was never closed
            a.filter(x="Len)¶b      => SyntaxError      => "Len)  => string was never closed
            f"{a"                   => SyntaxError      => "      => never closed
            a(x=[1)                 => SyntaxError      => )      => does not match the open '['
            a())                    => SyntaxError      => )      => Unmatched ')'
            a(x=1 y=2)              => SyntaxError      => y      => Expected ',' or ')'
            a(x=1, Q(y=2))          => SyntaxError      => Q(y=2) => positional argument follows
            a(entry.headline=1)     => SyntaxError      => entry.headline => Did you mean 'entry__headline'?
            a(class=1)              => SyntaxError      => class  => is a Python keyword
            a(x=“b”)                => SyntaxError      => “      => Did you mean '"'?
            Q(a=1) && Q(b=2)        => SyntaxError      => &&     => Did you mean '&'?
            date(2008, 06, 1)       => SyntaxError      => 06     => Did you mean '6'?
            Blog.objects.           => SyntaxError      => .      => Expected a name, but the line ends
            a = = 1¶b = (           => SyntaxError      => =      => Expected a value
            f() = 1                 => SyntaxError      => f()    => Cannot assign to a call
            if a = 1: pass          => SyntaxError      => =      => Did you mean '=='?
            for a in b¶  c          => SyntaxError      => b      => Expected ':'
            12abc                   => SyntaxError      => 12abc  => not a valid number
            'C:\\Users'             => SyntaxError      => \\Users => 8 hexadecimal digits
            >>> a                   => SyntaxError      => >>>    => prompt
            def f(a=1, b): pass     => SyntaxError      => b      => without a default
            for a in b:¶c           => IndentationError => c      => Expected an indented block
            a¶  .filter()           => IndentationError => .      => put the whole chain in parentheses
            a¶  b                   => IndentationError => `  `   => Unexpected indent
            if a:¶    b¶  c         => IndentationError => `  `   => matches no outer block
            """)
    void aMistakeIsNamedAtItsPlace(String lines, String type, String place, String message) {
        String text = lines.replace('¶', '\n');
        assertThatThrownBy(() -> SyntaxTree.parse(text)).isInstanceOfSatisfying(SourceException.class, error -> {
            assertThat(error.getMessage()).contains(message);
            assertThat(error.type()).isEqualTo(type);
            assertThat(error.span().in(text)).isEqualTo(place);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "(;)",
                "[;]",
                "f(;)",
                "a[;]",
                "{1:;}",
                "-;",
                "not ;",
                "2**;",
                "lambda:;",
                "a if b else ;",
                "f\"{;}\""
            })
    void nestingIsAcceptedUpToTheLimitAndRefusedFarBeyondIt(String opening, String closing) {
        IntFunction<String> nested = depth ->
                opening.repeat(depth) + "x" + Objects.toString(closing, "").repeat(depth);
        assertThat(StatementPrinter.print(SyntaxTree.parse(nested.apply(200)).body()))
                .contains("x");
        for (int depth : new int[] {201, 50_000}) {
            assertThatThrownBy(() -> SyntaxTree.parse(nested.apply(depth)))
                    .hasMessageContaining("the limit is 200 levels");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {" | q", ".f()", "[0]", " and q"})
    void aLongChainIsWalkableAndAnEndlessOneIsRefused(String link) {
        String chain = "q" + link.repeat(link.contains("(") ? 495 : 990);
        assertThat(Printer.print(SyntaxTree.parseExpression(chain))).isEqualTo(chain);
        assertThatThrownBy(() -> SyntaxTree.parse("q" + link.repeat(100_000)))
                .hasMessageContaining("the limit is 1000");
    }

    @Test
    void longFlatListsAndElifsNeedNoDepth() {
        assertThat(SyntaxTree.parseExpression("[" + "1, ".repeat(100_000) + "]").children())
                .hasSize(100_000);
        assertThat(SyntaxTree.parse("if a: b\n" + "elif a: b\n".repeat(5_000)).body())
                .hasSize(1);
    }

    @Test
    void aTextOverOneMegabyteIsRefused() {
        assertThatThrownBy(() -> SyntaxTree.parse("#".repeat(SourceText.MOST_BYTES + 1)))
                .hasMessageContaining("1 MB");
    }
}
