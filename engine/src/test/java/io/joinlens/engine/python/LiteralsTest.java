package io.joinlens.engine.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralsTest {
    @Test
    void valuesAreWrittenAsTheCallsThatMakeThem() {
        assertThat(Literals.of(Arrays.asList(null, true, 5L, "a\"b", new BigDecimal("1.50"), Map.of("k", 1.0))))
                .isEqualTo("[None, True, 5, \"a\\\"b\", Decimal(\"1.50\"), {\"k\": 1.0}]");
        assertThat(Literals.of(LocalDate.of(2008, 6, 1))).isEqualTo("date(2008, 6, 1)");
        assertThat(Literals.of(LocalTime.of(9, 30, 0, 5_000))).isEqualTo("time(9, 30, 0, 5)");
        assertThat(Literals.of(OffsetDateTime.parse("2008-06-01T12:00Z")))
                .isEqualTo("datetime(2008, 6, 1, 12, 0, tzinfo=timezone.utc)");
        assertThat(Literals.of(Duration.ofHours(-25))).isEqualTo("timedelta(days=-1, hours=-1)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1",
                "100.0",
                "-0.0",
                "0.0001",
                "1e-05",
                "1e+16",
                "2e+23",
                "1.5e+300",
                "1234567890123456.0",
                "5e-324"
            })
    void aFloatIsWrittenAsPythonWritesIt(String repr) {
        assertThat(Literals.of(Double.parseDouble(repr))).isEqualTo(repr);
    }

    @Test
    void reprChoosesTheQuoteThatNeedsNoEscape() {
        assertThat(Literals.repr("é\n\u00a0")).isEqualTo("'é\\n\\xa0'");
        assertThat(Literals.repr("it's")).isEqualTo("\"it's\"");
        assertThat(Literals.repr("'\"")).isEqualTo("'\\'\"'");
    }
}
