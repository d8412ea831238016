package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Stmt;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A step as it is written, with the comments that travel with it.
 *
 * @param before what stands between the previous line's end and the step
 * @param code the step from its dot or bracket on, without the marks that switch it off
 * @param indent the indentation that the later lines of the code are relative to
 * @param trail the comment at the end of its last line, or nothing
 */
record StepText(Gap before, String name, String code, String indent, String trail, boolean on) {
    private static final Pattern MARK = Pattern.compile("(?m)^([ \t]*)# ?");
    private static final Pattern STEP_COMMENT = Pattern.compile("\\s*# ?(\\.\\w|\\[).*", Pattern.DOTALL);

    /** Bounds the search for the end of a comment that only starts like a step. */
    private static final int MOST_LINES = 200;

    /** Reads one step such as {@code .filter(a=1)}, which a comment may follow, or throws a SyntaxError. */
    static StepText parse(String source, String indent) {
        String text = "(_" + source + "\n)";
        SyntaxTree tree = SyntaxTree.parse(text);
        if (tree.body().size() == 1 && tree.body().get(0) instanceof Stmt.Evaluate statement) {
            Expr whole = statement.value();
            Spine spine = Spine.of(tree, whole);
            int end = whole.span().end();
            if (spine.links().size() == 1
                    && spine.head().span().equals(new Span(1, 2))
                    && Gap.nextCode(text, 2) == 2
                    && Gap.nextCode(text, end) == text.length() - 1) {
                String trail = text.substring(end, text.length() - 2);
                return new StepText(
                        Gap.NONE,
                        Spine.name(whole),
                        text.substring(2, end),
                        indent,
                        trail.isBlank() ? "" : trail,
                        true);
            }
        }
        throw Fragments.refusal("Write one step, such as .filter(name=\"x\") or [:5].");
    }

    /** Takes the switched-off steps out of a gap's lines, each with the comments above it. Returns what is left. */
    static Gap readSwitchedOff(Gap gap, List<StepText> found) {
        List<String> lines = gap.lines();
        int unclaimed = 0;
        int at = 0;
        while (at < lines.size()) {
            StepText step = switchedOff(lines.subList(at, Math.min(lines.size(), at + MOST_LINES)));
            if (step == null) {
                at++;
                continue;
            }
            found.add(step.after(Gap.newLine(step.indent).withLines(lines.subList(unclaimed, at))));
            at += (int) step.code.lines().count();
            unclaimed = at;
        }
        return gap.withLines(lines.subList(unclaimed, lines.size())).withTrail("");
    }

    private static @Nullable StepText switchedOff(List<String> lines) {
        if (!STEP_COMMENT.matcher(lines.get(0)).matches()) {
            return null;
        }
        String indent = lines.get(0).substring(0, lines.get(0).indexOf('#'));
        StringJoiner source = new StringJoiner("\n");
        for (int i = 0; i < lines.size() && !lines.get(i).isBlank(); i++) {
            source.add(MARK.matcher(lines.get(i)).replaceFirst("$1"));
            StepText step = parseOrNull(source.toString().stripLeading(), indent);
            if (step != null) {
                return step.switched(false);
            }
        }
        return null;
    }

    private static @Nullable StepText parseOrNull(String source, String indent) {
        try {
            return parse(source, indent);
        } catch (SourceException prose) {
            return null;
        }
    }

    StepKind kind() {
        return StepKind.of(name);
    }

    StepText after(Gap gap) {
        return new StepText(gap, name, code, indent, trail, on);
    }

    StepText switched(boolean isOn) {
        return new StepText(before, name, code, indent, trail, isOn);
    }

    /** This step with other code. Comments that the new code lacks go above it. */
    StepText rewritten(StepText other) {
        String kept = other.trail.isEmpty() ? trail : other.trail;
        return new StepText(before, other.name, other.code, indent, kept, on)
                .under(Fragments.indented(Fragments.lostComments(code + trail, other.code + kept), indent));
    }

    /** This step with more lines of comments right above it. */
    StepText under(List<String> lines) {
        return after(before.withLines(Fragments.concat(before.lines(), lines)));
    }

    /** The lines above the step and the comments in it, as they stay when it goes and only {@code rest} is kept. */
    List<String> remains(String rest) {
        return Fragments.concat(before.lines(), Fragments.indented(Fragments.lostComments(code + trail, rest), indent));
    }

    /** The code for a line with the given indentation, as a comment if the step is off. */
    String write(String lineIndent) {
        String moved = Fragments.reindent(code, indent, lineIndent);
        if (on) {
            return moved;
        }
        return (lineIndent + moved)
                .lines()
                .map(line -> commented(line, line.startsWith(lineIndent) ? lineIndent.length() : 0))
                .collect(Collectors.joining("\n"))
                .substring(lineIndent.length());
    }

    private static String commented(String line, int at) {
        return line.substring(0, at) + (at == line.length() ? "#" : "# ") + line.substring(at);
    }
}
