package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Stmt;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.schema.Relation;
import io.joinlens.engine.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A {@code for} loop as a list of what it reads of each row, and the edits of that list. */
public final class RowLoop {
    /**
     * A printed value, an inner loop, or any other statement.
     *
     * @param path the attributes that it reads or walks, such as {@code entry.blog.name}; absent for other code
     */
    public record Item(Span span, Optional<String> path, Optional<RowLoop> loop, Stmt statement) {}

    private final SyntaxTree tree;
    private final String text;
    private final Stmt.For loop;

    private RowLoop(SyntaxTree tree, Stmt.For loop) {
        this.tree = tree;
        this.text = tree.text();
        this.loop = loop;
    }

    /** The loop that walks a chain's rows, if it has one variable and one statement to a line. */
    public static Optional<RowLoop> over(Chain chain) {
        return chain.tree().nodes().stream()
                .filter(node -> node instanceof Stmt.For loop
                        && loop.iterable().span().equals(chain.whole().span()))
                .findFirst()
                .flatMap(loop -> read(chain.tree(), (Stmt) loop));
    }

    private static Optional<RowLoop> read(SyntaxTree tree, Stmt statement) {
        return statement instanceof Stmt.For loop
                        && loop.target() instanceof Expr.Name
                        && loop.orElse().isEmpty()
                        && loop.body().stream().allMatch(inner -> standsAlone(tree.text(), inner))
                ? Optional.of(new RowLoop(tree, loop))
                : Optional.empty();
    }

    private static boolean standsAlone(String text, Stmt statement) {
        Span span = statement.span();
        String after = text.substring(span.end(), lineEnd(text, span.end())).strip();
        return Fragments.indentAt(text, span.start()).length() == Fragments.columnAt(text, span.start())
                && (after.isEmpty() || after.startsWith("#"));
    }

    private static int lineEnd(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** Whether the chain gives objects, and is a statement by itself or the value of a variable. */
    public static boolean canStart(Chain chain) {
        return holder(chain).isPresent()
                && chain.steps().stream()
                        .filter(ChainStep::isOn)
                        .noneMatch(step -> step.kind().isEnding()
                                || step.kind() == StepKind.VALUES
                                || step.index()
                                        .filter(index -> !(index instanceof Expr.Slice))
                                        .isPresent());
    }

    private static Optional<Stmt> holder(Chain chain) {
        Span whole = chain.whole().span();
        return chain.tree().body().stream()
                .filter(statement -> statement instanceof Stmt.Evaluate bare
                        ? bare.value().span().equals(whole)
                        : statement instanceof Stmt.Assign assignment
                                && assignment.value().span().equals(whole)
                                && assignment.targets().get(0) instanceof Expr.Name)
                .filter(statement -> standsAlone(chain.tree().text(), statement))
                .findFirst();
    }

    /** Gives the chain a name if it has none, and writes a loop below it that reads one path. */
    public static TextEdit start(Chain chain, Model model, Map<String, Relation> toAttrs, List<String> names) {
        SyntaxTree tree = chain.tree();
        Stmt statement = holder(chain).orElseThrow();
        LoopWriter writer = new LoopWriter(tree, toAttrs);
        int end = lineEnd(tree.text(), statement.span().end());
        if (statement instanceof Stmt.Assign assignment) {
            String rows = tree.sourceOf(assignment.targets().get(0));
            return TextEdit.insert(end, "\n" + writer.loop(rows, model, names, ""));
        }
        Span line = new Span(statement.span().start(), end);
        String rows = writer.plural(model);
        return new TextEdit(line, rows + " = " + line.in(tree.text()) + "\n" + writer.loop(rows, model, names, ""));
    }

    public String variable() {
        return tree.sourceOf(loop.target());
    }

    public Span span() {
        return loop.span();
    }

    public String source(Item item) {
        return item.span.in(text);
    }

    public List<Item> items() {
        return loop.body().stream()
                .filter(statement -> !(statement instanceof Stmt.Pass))
                .flatMap(this::itemsOf)
                .toList();
    }

    private Stream<Item> itemsOf(Stmt statement) {
        Optional<CallArguments> printed = printed(statement);
        if (printed.isPresent()) {
            return printed.get().list().stream()
                    .map(value -> new Item(value.span(), Reach.pathOf(value.value()), Optional.empty(), statement));
        }
        Optional<RowLoop> inner = read(tree, statement);
        Optional<String> path = inner.flatMap(found -> Reach.pathOf(found.loop.iterable()));
        return Stream.of(new Item(statement.span(), path, inner.filter(found -> path.isPresent()), statement));
    }

    private Optional<CallArguments> printed(Stmt statement) {
        return statement instanceof Stmt.Evaluate bare
                        && bare.value() instanceof Expr.Call call
                        && tree.sourceOf(call.function()).equals("print")
                        && !call.arguments().isEmpty()
                        && call.arguments().stream().allMatch(value -> value.kind() == Expr.ArgumentKind.POSITIONAL)
                ? Optional.of(new CallArguments(tree, call))
                : Optional.empty();
    }

    /** Reads one more path of each row, which is an object of this model. Loops that are there already are used. */
    public TextEdit add(Model model, Map<String, Relation> toAttrs, List<String> names) {
        Reach reach = Reach.of(variable(), model, toAttrs, names);
        Relation many = reach.many();
        Optional<TextEdit> joined = many == null
                ? loop.body().stream()
                        .flatMap(statement -> printed(statement).stream())
                        .findFirst()
                        .map(print -> print.add(reach.code()))
                : items().stream()
                        .filter(item -> item.path.equals(Optional.of(reach.path())))
                        .flatMap(item -> item.loop.stream())
                        .findFirst()
                        .map(inner -> inner.add(many.target(), toAttrs, reach.rest()));
        return joined.orElseGet(() -> addStatement(reach, new LoopWriter(tree, toAttrs)));
    }

    /** A row's own values are printed before those of its relations. */
    private TextEdit addStatement(Reach reach, LoopWriter writer) {
        Stmt first = loop.body().get(0);
        String indent = Fragments.indentAt(text, first.span().start());
        String code = writer.statement(reach, indent);
        if (first instanceof Stmt.Pass) {
            return new TextEdit(first.span(), code);
        }
        return reach.many() == null
                ? TextEdit.insert(first.span().start(), code + "\n" + indent)
                : TextEdit.insert(lineEnd(text, loop.span().end()), "\n" + indent + code);
    }

    /** Puts other code in an item's place, or throws a {@link SourceException} if the script would not parse. */
    public TextEdit replace(Item item, String code) {
        TextEdit edit = Fragments.replace(text, item.span, code);
        SyntaxTree.parse(edit.applyTo(text));
        return edit;
    }

    public TextEdit remove(Item item) {
        Optional<CallArguments> print =
                printed(item.statement).filter(values -> values.list().size() > 1);
        if (print.isPresent()) {
            List<Span> values =
                    print.get().list().stream().map(Expr.Argument::span).toList();
            return print.get().remove(values.indexOf(item.span));
        }
        Span statement = item.statement.span();
        return loop.body().size() == 1 ? Fragments.replace(text, statement, "pass") : delete(statement);
    }

    /** Leaves the queryset that the loop walked, without the name that only the loop used. */
    public TextEdit remove() {
        String rows = tree.outerSpan(loop.iterable()).in(text);
        long uses = tree.nodes().stream()
                .filter(node -> node instanceof Expr.Name name && name.id().equals(rows))
                .count();
        int index = tree.body().indexOf(loop);
        if (uses == 2
                && index > 0
                && tree.body().get(index - 1) instanceof Stmt.Assign assignment
                && tree.sourceOf(assignment).startsWith(rows + " = ")) {
            Span name = new Span(
                    assignment.span().start(),
                    tree.outerSpan(assignment.value()).start());
            return TextEdit.between(text, TextEdit.apply(text, List.of(TextEdit.delete(name), delete(loop.span()))));
        }
        return Fragments.replace(text, loop.span(), rows);
    }

    /** A statement goes with its lines, unless comments keep them. */
    private TextEdit delete(Span statement) {
        TextEdit edit = Fragments.replace(text, statement, "");
        int end = lineEnd(text, statement.end());
        return edit.replacement().isEmpty()
                        && text.substring(statement.end(), end).isBlank()
                ? TextEdit.delete(new Span(text.lastIndexOf('\n', statement.start()), end))
                : edit;
    }
}
