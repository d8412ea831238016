package io.joinlens.engine.python;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a script of text from a shell session, a slide or the middle of a function. Text that is Python already is
 * never changed, nor is the inside of a string, and every line keeps its number.
 */
public final class PastedText {
    /** What a terminal's log has around each coloured word. */
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");

    private PastedText() {}

    /** A whole script without prompts, typographic characters and common indentation. Output becomes comments. */
    public static String clean(String text) {
        return between("", text, "");
    }

    /** What to insert for text that is pasted between two parts of a script: the least cleaned form that fits. */
    public static String between(String before, String pasted, String after) {
        if (pasted.length() > SourceText.MOST_BYTES || new Typography(before).endsInString()) {
            return pasted;
        }
        // "In [1]: x" happens to be Python: it annotates an item of In.
        if (!Transcript.startsWithPrompt(pasted) && SyntaxTree.parses(before + pasted + after)) {
            return pasted;
        }
        Typography plain = new Typography(Transcript.code(COLOUR.matcher(pasted).replaceAll("")));
        String dedented = dedent(plain, 0);
        // A selection often starts at the first word, which leaves only that line without its indentation.
        return Stream.of(plain.text(), dedented, dedent(new Typography(dedented), 1))
                .distinct()
                .filter(form -> SyntaxTree.parses(before + form + after))
                .findFirst()
                .orElse(before.isBlank() ? dedented : plain.text());
    }

    /** Takes away the indentation that the lines of code share, leaving out the first {@code skipped} of them. */
    private static String dedent(Typography source, int skipped) {
        List<String> lines = new ArrayList<>(List.of(source.text().split("\n", -1)));
        List<Integer> outsideStrings = IntStream.range(0, lines.size())
                .filter(line -> !source.startsInString(line) && !lines.get(line).isBlank())
                .skip(skipped)
                .boxed()
                .toList();
        int shared = outsideStrings.stream()
                .map(lines::get)
                .filter(line -> !line.stripLeading().startsWith("#"))
                .mapToInt(PastedText::indentation)
                .min()
                .orElse(0);
        outsideStrings.forEach(line ->
                lines.set(line, lines.get(line).substring(Math.min(shared, indentation(lines.get(line))))));
        return String.join("\n", lines);
    }

    private static int indentation(String line) {
        return line.length() - line.stripLeading().length();
    }
}
