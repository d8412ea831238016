package io.joinlens.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.Span;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** In each text, {@code §} is the caret or an end of the selection. */
class IndentingTest {
    private static String after(String marked, Function<Indenting, Keystroke> key) {
        String text = marked.replace("§", "");
        int start = marked.indexOf('§');
        Keystroke done = key.apply(new Indenting(text, new Span(start, Math.max(start, marked.lastIndexOf('§') - 1))));
        Span selection = done.selection();
        String edited = done.edit().applyTo(text);
        return new TextEdit(selection, selection.length() == 0 ? "§" : "§" + selection.in(edited) + "§")
                .applyTo(edited);
    }

    @Test
    void enterKeepsTheIndentationAndGoesInAfterAColon() {
        assertThat(after("    a()§", Indenting::newLine)).isEqualTo("    a()\n    §");
        assertThat(after("for a in b:  # each§", Indenting::newLine)).isEqualTo("for a in b:  # each\n    §");
        assertThat(after("a = 1  # note:§", Indenting::newLine)).isEqualTo("a = 1  # note:\n§");
    }

    @Test
    void enterBetweenBracketsOpensThemUp() {
        assertThat(after("    .filter(§)", Indenting::newLine)).isEqualTo("    .filter(\n        §\n    )");
    }

    @Test
    void tabAndShiftTabMoveTheSelectedLines() {
        assertThat(after("a§\n\nb\n§c", Indenting::indent)).isEqualTo("§    a\n\n    b§\nc");
        assertThat(after("      a§b", Indenting::outdent)).isEqualTo("  a§b");
        assertThat(after("ab§", Indenting::indent)).isEqualTo("ab  §");
    }

    @Test
    void backspaceInTheIndentationTakesAWholeStep() {
        assertThat(after("        §a", keys -> keys.backspace().orElseThrow())).isEqualTo("    §a");
        assertThat(new Indenting("a    ", new Span(5, 5)).backspace()).isEmpty();
    }

    @Test
    void aClosingParenthesisIsNotDoubledAndLinesUp() {
        assertThat(after("f(a§)", keys -> keys.closeParenthesis().orElseThrow()))
                .isEqualTo("f(a)§");
        assertThat(after("(\n    a\n    §", keys -> keys.closeParenthesis().orElseThrow()))
                .isEqualTo("(\n    a\n)§");
        assertThat(new Indenting("f(g(a)", new Span(5, 5)).closeParenthesis()).isEmpty();
    }
}
