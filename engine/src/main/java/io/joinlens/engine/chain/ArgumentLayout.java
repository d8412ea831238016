package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The arguments of a call while an action changes them, with the blanks and comments that stand around each. */
final class ArgumentLayout {
    private record Item(Gap before, String code, String trail, Expr.Argument syntax) {
        boolean isPositional() {
            return syntax.kind() == Expr.ArgumentKind.POSITIONAL || syntax.kind() == Expr.ArgumentKind.STAR;
        }

        Item after(Gap gap) {
            return new Item(gap, code, trail, syntax);
        }
    }

    private final List<Item> items = new ArrayList<>();
    private final String indent;
    private final int column;
    private final Gap opening;
    private final Gap separator;
    private final boolean endsWithComma;
    private Gap closing;
    private boolean grown;

    ArgumentLayout(SyntaxTree tree, Expr.Call call) {
        String text = tree.text();
        Span parentheses = call.parentheses();
        indent = Fragments.indentAt(text, parentheses.start());
        column = Fragments.columnAt(text, parentheses.start());
        List<Expr.Argument> arguments = call.arguments();

        int close = parentheses.end() - 1;
        int end = parentheses.start() + 1;
        Gap gap = Gap.read(text, end, arguments.isEmpty() ? close : start(arguments, 0));
        opening = gap;
        for (int i = 0; i < arguments.size(); i++) {
            Gap before = gap;
            Expr.Argument argument = arguments.get(i);
            end = argument.span().end();
            gap = Gap.read(text, end, i + 1 < arguments.size() ? start(arguments, i + 1) : close);
            items.add(new Item(before.withTrail(""), Fragments.source(tree, argument), gap.trail(), argument));
        }
        closing = gap.withTrail("");
        endsWithComma = text.startsWith(",", Gap.nextCode(text, end));
        Gap last = items.isEmpty() ? Gap.NONE : items.get(items.size() - 1).before();
        separator = last.breaksLine() ? Gap.newLine(last.indent()) : Gap.inline(" ");
    }

    private static int start(List<Expr.Argument> arguments, int index) {
        return arguments.get(index).span().start();
    }

    Set<String> keywords() {
        Set<String> names = new HashSet<>();
        items.forEach(item -> CallArguments.keyword(item.syntax()).ifPresent(names::add));
        return names;
    }

    ArgumentLayout add(String code) {
        grown = true;
        return addOption(code);
    }

    /** Adds an argument too slight to be a reason for breaking the line. */
    ArgumentLayout addOption(String code) {
        return put(items.size(), separator, code, "");
    }

    ArgumentLayout replace(int index, String code) {
        Item old = items.remove(index);
        List<String> lost = Fragments.indented(Fragments.lostComments(old.code(), code), innerIndent());
        return put(index, old.before().withLines(Fragments.concat(old.before().lines(), lost)), code, old.trail());
    }

    ArgumentLayout remove(int index) {
        Item gone = items.remove(index);
        List<String> comments = Fragments.concat(
                gone.before().lines(),
                Fragments.indented(Fragments.lostComments(gone.code() + gone.trail(), ""), innerIndent()));
        if (index < items.size()) {
            Gap before = items.get(index).before();
            items.set(index, items.get(index).after(before.withLines(Fragments.concat(comments, before.lines()))));
        } else {
            closing = closing.withLines(Fragments.concat(comments, closing.lines()));
        }
        return this;
    }

    ArgumentLayout move(int from, int to) {
        items.add(to, items.remove(from));
        return positionalFirst();
    }

    private ArgumentLayout put(int index, Gap before, String code, String trail) {
        Expr.Argument syntax = Fragments.argument(code);
        CallArguments.keyword(syntax).filter(keywords()::contains).ifPresent(name -> {
            throw Fragments.refusal("The name '" + name + "' is used in this step already.");
        });
        items.add(index, new Item(before, code, trail, syntax));
        return positionalFirst();
    }

    private ArgumentLayout positionalFirst() {
        items.sort(Comparator.comparing(item -> !item.isPositional()));
        return this;
    }

    private String innerIndent() {
        return separator.breaksLine() ? separator.indent() : indent + Fragments.INDENT;
    }

    /** The parentheses and all within. Arguments that have outgrown their line get a line each. */
    String write() {
        String code = write(false);
        boolean tooLong = grown && items.size() > 1 && column + code.length() > Fragments.WIDTH;
        return tooLong && !code.contains("\n") ? write(true) : code;
    }

    private String write(boolean lineEach) {
        StringBuilder out = new StringBuilder("(");
        String trail = opening.trail();
        for (int i = 0; i < items.size(); i++) {
            Gap before = lineEach ? Gap.newLine(innerIndent()) : gapBefore(i);
            out.append(before.withTrail(trail).write(innerIndent()))
                    .append(items.get(i).code());
            out.append(i + 1 < items.size() || endsWithComma || lineEach ? "," : "");
            trail = items.get(i).trail();
        }
        Gap end = lineEach ? Gap.newLine(indent) : items.isEmpty() ? Gap.NONE.withLines(closing.lines()) : closing;
        return out.append(end.withTrail(trail).write(indent)).append(')').toString();
    }

    /** The first argument stands where the first one stood, and one that was first is set off like the others. */
    private Gap gapBefore(int index) {
        Gap own = items.get(index).before();
        if (index == 0) {
            return (opening.breaksLine() ? Gap.newLine(firstIndent()) : Gap.NONE).withLines(own.lines());
        }
        return own.breaksLine() || !own.indent().isEmpty() ? own : separator.withLines(own.lines());
    }

    private String firstIndent() {
        return opening.indent().length() > indent.length() ? opening.indent() : innerIndent();
    }
}
