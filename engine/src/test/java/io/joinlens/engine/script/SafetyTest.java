package io.joinlens.engine.script;

import static io.joinlens.engine.script.SampleScripts.failure;
import static io.joinlens.engine.script.SampleScripts.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.db.Cancellation;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.db.Result;
import io.joinlens.engine.db.Transaction;
import io.joinlens.engine.testing.TestDatabases;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import os                      | Unsupported at os
            from subprocess import run     | Unsupported at subprocess
            open("notes.txt")              | Unsupported at open
            eval("1")                      | Unsupported at eval
            "a".getClass()                 | AttributeError at getClass
            "a".__class__.__mro__          | AttributeError at __mro__
            connection.cursor()            | Unsupported at connection.cursor
            class Extra: pass              | Unsupported at Extra
            1j                             | Unsupported at 1j
            Blog.objects.all().delete()    | Unsupported at delete()
            """)
    void whatIsOutsideTheSubsetIsRefusedInPlace(String script, String expected) {
        assertThat(failure(script)).isEqualTo(expected);
    }

    @Test
    void aRefusalNamesTheConstruct() {
        assertThat(run("def rows():\n    yield 1\nrows()").error()).hasMessageContaining("'yield'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while True: pass",
                "sum(range(10 ** 12))",
                "list(range(10 ** 9))",
                "[0] * 10 ** 9",
                "'a' * 10 ** 9",
                "f'{1:999999999}'",
                "9 ** 9 ** 9",
                "f = F('id')\nfor _ in range(60): f = f + f\nBlog.objects.annotate(x=f)",
                "q = Q(pk=1)\nfor _ in range(60): q = ~q & ~q\nBlog.objects.filter(q)",
                "text = 'a'\nwhile True: text += text",
                "n = 3\nwhile True: n *= n",
                "while True: print('a' * 100000)",
                "a = b = [0]\nfor _ in range(60): a, b = [a, a], [b, b]\na == b",
            })
    void anEndlessOrEnormousScriptStopsAtALimit(String script) {
        assertThat(failure(script)).startsWith("LimitExceeded");
    }

    @Test
    void aScriptCannotCatchItsOwnLimit() {
        assertThat(failure("""
                while True:
                    try:
                        [0] * 10 ** 9
                    except BaseException:
                        pass
                    finally:
                        continue
                """)).isEqualTo("LimitExceeded at [0] * 10 ** 9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a = []\na.append(a)\nprint(a)", "a = []\na.append(a)\na", "f = lambda: f()\nf()"})
    void endlessNestingIsARecursionError(String script) {
        assertThat(failure(script)).startsWith("RecursionError");
    }

    @Test
    void cancellingStopsALoopAndKeepsWhatWasPrinted() {
        Cancellation cancellation = new Cancellation();
        Database sample = TestDatabases.sample();
        try (Transaction transaction = sample.begin(cancellation)) {
            transaction.wrap((request, next) -> {
                Result result = next.apply(request);
                CompletableFuture.runAsync(cancellation::cancel).join();
                return result;
            });
            ScriptRun run = new Scripts(sample.schema(), sample.zone())
                    .run("print('started')\nBlog.objects.count()\nwhile True: pass", transaction);

            assertThat(run.error().type()).isEqualTo("Cancelled");
            assertThat(run.output()).isEqualTo("started\n");
        }
    }
}
