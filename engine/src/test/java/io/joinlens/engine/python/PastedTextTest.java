package io.joinlens.engine.python;

import static io.joinlens.engine.python.PastedText.between;
import static io.joinlens.engine.python.PastedText.clean;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PastedTextTest {
    @Test
    void aShellSessionKeepsItsLinesWithOutputAsComments() {
        assertThat(clean("""
                Python 3.12.1 (main)
                  >>> for b in Blog.objects.all():
                  ...     print(b)
                  ...
                  O'Neil's blog
                  >>> Blog.objects.get(pk=0)
                  Traceback (most recent call last):
                  ...
                  >>> Tag.objects.filter(
                      name=“sql”
                  )
                """)).isEqualTo("""
                # Python 3.12.1 (main)
                for b in Blog.objects.all():
                    print(b)

                #   O'Neil's blog
                Blog.objects.get(pk=0)
                #   Traceback (most recent call last):
                #   ...
                Tag.objects.filter(
                      name="sql"
                  )
                """);
    }

    @Test
    void ipythonsPromptsGoAlthoughTheyParse() {
        assertThat(clean("In [1]: x\nOut[1]: 5")).isEqualTo("x\n# Out[1]: 5");
        assertThat(clean("\u001b[32mIn [1]: \u001b[0mx")).isEqualTo("x");
        assertThat(clean("In [12]: if x:\n    ...:     y\n    ...:")).isEqualTo("if x:\n    y\n");
    }

    @Test
    void typographyIsUndoneOutsideStringsAndCommentsOnly() {
        assertThat(clean("f(a=“x – y”,\u00a0b=‘O’Neil’, c=\"“q”\u00a0\", d=–1)\u200b # “so”"))
                .isEqualTo("f(a=\"x – y\", b='O’Neil', c=\"“q”\u00a0\", d=-1) # “so”");
        assertThat(clean("f“{row[‘a’]} ‘b’” + “say \"hi\"” + \"half”"))
                .isEqualTo("f\"{row['a']} ‘b’\" + \"say \\\"hi\\\"\" + \"half\"");
    }

    @Test
    void commonIndentationGoesExceptWithinAString() {
        assertThat(clean("    a = '''\n    >>> b\n'''\n\n# c\n    if a:\n        d"))
                .isEqualTo("a = '''\n    >>> b\n'''\n\n# c\nif a:\n    d");
        assertThat(clean("a = 1\n        b = 2")).isEqualTo("a = 1\nb = 2");
    }

    @Test
    void pythonIsNeverChanged() {
        String script = "'''\n>>> 1\n“1”\n'''\nif x:\n\t...\n";

        assertThat(clean(script)).isEqualTo(script);
        assertThat(clean(script + "half(")).isEqualTo(script + "half(");
    }

    @Test
    void aPasteIsCleanedOnlyAsFarAsItsPlaceNeeds() {
        assertThat(between("f(name=\"", "“a”\u00a0b", "\"")).isEqualTo("“a”\u00a0b");
        assertThat(between("for b in c:\n", "    f(“a”)", "")).isEqualTo("    f(\"a\")");
        assertThat(between("b = 1\n", "    f(“a”)", "")).isEqualTo("f(\"a\")");
    }
}
