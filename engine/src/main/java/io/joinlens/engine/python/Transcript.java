package io.joinlens.engine.python;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A session of Python's shell or of IPython. */
final class Transcript {
    private static final Pattern PROMPT = Pattern.compile("\\h*+(?:>>>|In\\h?\\[[\\d ]*+]:)\\h?");
    private static final Pattern CONTINUATION = Pattern.compile("\\h*+(?:\\.{3,}+|…):?(?:\\h|$)");

    /** People leave out the dots where a statement plainly goes on. */
    private static final Pattern UNFINISHED = Pattern.compile("^[^#]*[,(\\[{:\\\\]\\h*+$");

    private static final Pattern GOES_ON = Pattern.compile("\\h*+(?:[)\\]}]|\\.\\p{Alpha})");

    private Transcript() {}

    static boolean startsWithPrompt(String text) {
        return text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(1)
                .anyMatch(line -> PROMPT.matcher(line).lookingAt());
    }

    /** The code that was typed, with all else as comments. Text with no prompt outside its strings stays as it is. */
    static String code(String text) {
        List<String> lines = List.of(text.split("\n", -1));
        Typography strings = new Typography(text);
        int first = IntStream.range(0, lines.size())
                .filter(line -> PROMPT.matcher(lines.get(line)).lookingAt() && !strings.startsInString(line))
                .findFirst()
                .orElse(lines.size());
        if (first == lines.size()) {
            return text;
        }
        List<String> code = new ArrayList<>(opening(lines.subList(0, first)));
        String typed = null;
        for (String line : lines.subList(first, lines.size())) {
            typed = typed(line, typed);
            code.add(typed == null ? comment(line) : typed);
        }
        return String.join("\n", code);
    }

    /** What stands before the first prompt is either code that the session was pasted after, or a banner. */
    private static List<String> opening(List<String> lines) {
        return SyntaxTree.parses(String.join("\n", lines))
                ? lines
                : lines.stream().map(Transcript::comment).toList();
    }

    /** The code on a line, or null if it is output. {@code previous} is the same for the line before. */
    private static @Nullable String typed(String line, @Nullable String previous) {
        Matcher prompt = PROMPT.matcher(line);
        if (prompt.lookingAt()
                || (previous != null && prompt.usePattern(CONTINUATION).lookingAt())) {
            return line.substring(prompt.end());
        }
        boolean continues = previous != null
                && (UNFINISHED.matcher(previous).matches()
                        || GOES_ON.matcher(line).lookingAt());
        return continues ? line : null;
    }

    private static String comment(String line) {
        return line.isBlank() || line.stripLeading().startsWith("#") ? line : "# " + line;
    }
}
