package io.joinlens.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.joinlens.engine.source.SourceException;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueFormTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TEXT       | say "hi" \\ # ok'   | "say \\"hi\\" \\\\ # ok'"
            INTEGER    | -12                 | -12
            DECIMAL    | 9.90                | Decimal("9.90")
            DECIMAL    | 10                  | 10
            FLOAT      | 4.5                 | 4.5
            BOOLEAN    | False               | False
            DATE       | 2008-06-01          | date(2008, 6, 1)
            DATE_TIME  | 2008-06-01 14:30:05 | datetime(2008, 6, 1, 14, 30, 5)
            TIME       | 09:30               | time(9, 30)
            DURATION   | 25:30:00            | timedelta(days=1, hours=1, minutes=30)
            """)
    void typedTextBecomesCodeThatReadsBackAsIt(ValueForm form, String text, String code) {
        assertThat(form.code(text)).isEqualTo(code);
        assertThat(form.text(code)).contains(text);
    }

    @ParameterizedTest
    @CsvSource({
        "INTEGER, 1.5",
        "INTEGER, ''",
        "FLOAT, 1e999999999",
        "DATE, 2008-02-30",
        "DATE, 0000-01-01",
        "TIME, 25:00",
        "IDENTIFIER, 12"
    })
    void aBadValueIsRefusedWithWhatWasExpected(ValueForm form, String text) {
        assertThatThrownBy(() -> form.code(text))
                .isInstanceOf(SourceException.class)
                .hasMessageStartingWith("Enter a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEXT      | F("name")
            TEXT      | "two\\nlines"
            TEXT      | None
            INTEGER   | 1 + 2
            DATE      | date.today()
            DATE      | date(2008, 13, 1)
            DATE_TIME | datetime(2008, 1, 1, tzinfo=timezone.utc)
            DURATION  | timedelta(microseconds=1)
            """)
    void codeThatIsMoreThanAPlainValueHasNoText(ValueForm form, String code) {
        assertThat(form.text(code)).isEmpty();
    }

    @Test
    void everyFormCanShowTheValueThatItStartsWith() {
        assertThat(ValueForm.values())
                .allMatch(form ->
                        form.text(form.initial(LocalDate.of(2020, 1, 2))).isPresent());
    }

    @Test
    void oneElementOfAListChangesAlone() {
        Elements elements = Elements.of("( 1,'a, b' ,)").orElseThrow();
        assertThat(elements.codes()).containsExactly("1", "'a, b'");
        assertThat(elements.with(0, "2")).isEqualTo("( 2,'a, b' ,)");
        assertThat(elements.without(1)).isEqualTo("[1]");
        assertThat(Elements.of("[*ids]")).isEmpty();
    }
}
