package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Precedence;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a chain that are written in one expression. A chain that goes on from a variable has several.
 *
 * <p>A manager is no queryset, so the {@code .all()} of {@code Blog.objects.all()} counts as part of the head: it is
 * written while no step makes a queryset of the manager, and goes when one does.
 */
final class Stretch {
    private static final String ALL = ".all()";

    private final SyntaxTree tree;
    private final String text;
    private final Spine spine;
    private final Span whole;
    private final Span head;
    private final @Nullable Span parentheses;
    private final List<ChainStep> steps = new ArrayList<>();
    private final boolean hasAll;
    private final String headTrail;
    private final Gap closing;

    Stretch(SyntaxTree tree, Spine spine) {
        this.tree = tree;
        this.text = tree.text();
        this.spine = spine;
        whole = extent();
        head = spine.links().isEmpty() ? whole : tree.outerSpan(spine.head());
        parentheses = parenthesesAround(whole);
        hasAll = spine.head() instanceof Expr.Attribute && !spine.links().isEmpty() && text.startsWith(ALL, head.end());
        List<Expr> links = spine.links().subList(hasAll ? 1 : 0, spine.links().size());
        int end = head.end() + (hasAll ? ALL.length() : 0);
        Gap gap = gapAfter(end);
        headTrail = gap.trail();
        for (Expr link : links) {
            Gap before = readSwitchedOff(gap);
            Span span = new Span(Gap.nextCode(text, end), link.span().end());
            end = span.end();
            gap = gapAfter(end);
            steps.add(step(link, span, before, gap.trail()));
        }
        closing = readSwitchedOff(gap);
    }

    /** A head such as {@code (a | b)} keeps its own parentheses while all steps after it are switched off. */
    private Span extent() {
        Expr expression = spine.whole();
        Span own = Precedence.of(expression) == Precedence.ATOM ? null : parenthesesAround(expression.span());
        boolean grouped = own != null && tree.outerSpan(expression).contains(own) && parenthesesAround(own) != null;
        return own != null && grouped ? own : expression.span();
    }

    /** The parentheses, of a group or of a call, that hold a range and nothing else. */
    private @Nullable Span parenthesesAround(Span range) {
        int open = range.start() - 1;
        List<Span> comments = tree.comments();
        for (int i = comments.size() - 1; i >= -1; i--) {
            while (open >= 0 && Character.isWhitespace(text.charAt(open))) {
                open--;
            }
            if (i >= 0
                    && comments.get(i).start() <= open
                    && open < comments.get(i).end()) {
                open = comments.get(i).start() - 1;
            }
        }
        int close = Gap.nextCode(text, range.end());
        return text.startsWith("(", open) && text.startsWith(")", close) ? new Span(open, close + 1) : null;
    }

    private Gap gapAfter(int end) {
        if (end == whole.end()) {
            return parentheses == null ? Gap.NONE : Gap.read(text, end, parentheses.end() - 1);
        }
        int sign = Gap.nextCode(text, end);
        return Gap.read(text, end, text.charAt(sign) == '.' ? Gap.nextCode(text, sign + 1) : sign);
    }

    private Gap readSwitchedOff(Gap gap) {
        List<StepText> found = new ArrayList<>();
        Gap rest = StepText.readSwitchedOff(gap, found);
        found.forEach(step -> steps.add(new ChainStep(tree, step, Span.NONE, null)));
        return rest;
    }

    private ChainStep step(Expr link, Span span, Gap before, String trail) {
        int start = Spine.identifier(link).map(name -> name.span().start()).orElse(span.start());
        String code = (start == span.start() ? "" : ".") + text.substring(start, span.end());
        StepText step = new StepText(before, Spine.name(link), code, Fragments.indentAt(text, start), trail, true);
        return new ChainStep(tree, step, span, link);
    }

    Expr head() {
        return spine.head();
    }

    List<ChainStep> steps() {
        return steps;
    }

    /** The edit that writes these steps in place of the present ones, with more comment lines at the end. */
    TextEdit write(List<StepText> edited, List<String> below) {
        boolean wasSpread = steps.stream().anyMatch(step -> step.text().before().breaksLine());
        boolean grows = edited.size() > Math.max(1, steps.size());
        boolean needsLines = !below.isEmpty() || edited.stream().anyMatch(Stretch::needsOwnLine);
        if (wasSpread || grows || needsLines) {
            return spread(edited, below, wasSpread && parentheses != null);
        }
        String indent = Fragments.indentAt(text, whole.start());
        String code = headFor(edited)
                + edited.stream().map(step -> step.write(indent)).collect(Collectors.joining());
        return edited.isEmpty() ? withoutSteps(code) : new TextEdit(whole, code);
    }

    private static boolean needsOwnLine(StepText step) {
        return !step.on() || !step.trail().isEmpty() || !step.before().lines().isEmpty();
    }

    /** A line that is left as {@code qs = qs} says nothing, and goes. */
    private TextEdit withoutSteps(String code) {
        int lineStart = whole.start() - Fragments.columnAt(text, whole.start());
        boolean idle =
                text.substring(lineStart, whole.start()).equals(code + " = ") && text.startsWith("\n", whole.end());
        return idle ? TextEdit.delete(new Span(lineStart, whole.end() + 1)) : new TextEdit(whole, code);
    }

    /** Writes one step to a line, in parentheses. A layout that the user has given the lines already is kept. */
    private TextEdit spread(List<StepText> edited, List<String> below, boolean keepsLayout) {
        Span range = parentheses == null ? whole : parentheses;
        String outer = Fragments.indentAt(text, range.start());
        Gap opening = parentheses == null ? Gap.NONE : Gap.read(text, range.start() + 1, whole.start());
        if (!keepsLayout && !opening.breaksLine()) {
            opening = Gap.newLine(outer + Fragments.INDENT);
        }
        String headIndent = opening.breaksLine() ? opening.indent() : outer;
        String indent = keepsLayout ? stepIndent() : headIndent;
        StringBuilder out = new StringBuilder("(").append(opening.write(indent));
        out.append(Fragments.reindent(headFor(edited), Fragments.indentAt(text, whole.start()), headIndent));
        String trail = headTrail;
        boolean inComment = false;
        for (StepText step : edited) {
            boolean sharesLine = keepsLayout
                    && !step.before().breaksLine()
                    && step.before().lines().isEmpty();
            if (sharesLine && step.on() && !inComment && trail.isEmpty()) {
                out.append(step.code());
            } else {
                out.append(new Gap(trail, step.before().lines(), indent, true).write(indent));
                out.append(step.write(indent));
            }
            trail = step.trail();
            inComment = !step.on();
        }
        Gap end = closing.breaksLine() || (keepsLayout && !inComment) ? closing : Gap.newLine(outer);
        out.append(end.withTrail(trail)
                .withLines(Fragments.concat(below, end.lines()))
                .write(outer));
        return new TextEdit(range, out.append(')').toString());
    }

    private String stepIndent() {
        return steps.stream()
                .map(step -> step.text().before())
                .filter(Gap::breaksLine)
                .findFirst()
                .orElseThrow()
                .indent();
    }

    private String headFor(List<StepText> edited) {
        String code = head.in(text);
        if (spine.head() instanceof Expr.Attribute) {
            boolean usersOwn =
                    hasAll && !needsAll(steps.stream().map(ChainStep::text).toList());
            return usersOwn || needsAll(edited) ? code + ALL : code;
        }
        boolean loose = spine.links().isEmpty()
                && head.equals(spine.head().span())
                && Precedence.of(spine.head()) != Precedence.ATOM;
        return loose ? "(" + code + ")" : code;
    }

    private static boolean needsAll(List<StepText> steps) {
        return steps.stream()
                .filter(StepText::on)
                .findFirst()
                .map(first -> Set.of(StepKind.SUBSCRIPT, "delete", "query").contains(first.name()))
                .orElse(true);
    }
}
