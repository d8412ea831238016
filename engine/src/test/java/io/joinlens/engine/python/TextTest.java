package io.joinlens.engine.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.joinlens.engine.source.Span;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @Test
    void editsReferToTheOriginalTextInAnyOrder() {
        List<TextEdit> edits =
                List.of(new TextEdit(new Span(4, 7), "2"), TextEdit.insert(0, ">"), TextEdit.delete(new Span(0, 1)));
        assertThat(TextEdit.apply("one two", edits)).isEqualTo(">ne 2");
        assertThat(IntStream.of(4, 5, 8).map(edits.get(0)::shift)).containsExactly(4, 5, 6);
    }

    @Test
    void overlappingEditsAreRefused() {
        List<TextEdit> edits = List.of(TextEdit.delete(new Span(0, 2)), TextEdit.delete(new Span(1, 3)));
        assertThatThrownBy(() -> TextEdit.apply("abc", edits)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theEditBetweenTwoTextsIsSmallAndKeepsCharactersWhole() {
        assertThat(TextEdit.between("f(a=1)", "f(a=12)")).isEqualTo(TextEdit.insert(5, "2"));
        assertThat(TextEdit.between("a😀b", "a😁b")).isEqualTo(new TextEdit(new Span(1, 3), "😁"));
    }

    @Test
    void linesAndColumnsCountFromOneInCharacters() {
        LineIndex lines = new LineIndex("a\r\n😀b\n");
        assertThat(List.of(lines.lineCount(), lines.line(5), lines.column(5))).containsExactly(3, 2, 2);
        assertThat(lines.offset(2, 2)).isEqualTo(5);
        assertThat(lines.lineSpan(1)).isEqualTo(new Span(0, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileReadsTheSameWithOrWithoutAMarkAndWithAnyLineEnds(String encoding) {
        for (String text : List.of("a = 'é😀'\nb\n", "\uFEFFa = 'é😀'\r\nb\r")) {
            assertThat(SourceText.decode(text.getBytes(Charset.forName(encoding))))
                    .isEqualTo("a = 'é😀'\nb\n");
        }
    }

    @Test
    void anotherEncodingMustBeDeclared() {
        assertThat(SourceText.decode("# coding: latin-1\n'é'".getBytes(StandardCharsets.ISO_8859_1)))
                .endsWith("'é'");
        assertThatThrownBy(() -> SourceText.decode("a\n'é'".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage("Line 2 is not valid UTF-8. Save the file as UTF-8.");
    }

    @Test
    void binaryAndOversizedFilesAreRefused() {
        assertThatThrownBy(() -> SourceText.decode(new byte[] {'P', 'K', 3, 0}))
                .hasMessageContaining("not a text file");
        assertThatThrownBy(() -> SourceText.decode(new byte[SourceText.MOST_BYTES + 1]))
                .hasMessageContaining("1 MB");
    }
}
