package io.joinlens.engine.python;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes statements as source, indented by four spaces. Comments are not part of a tree, so none are written. */
public final class StatementPrinter implements Stmt.Visitor<String> {
    private static final StatementPrinter PRINTER = new StatementPrinter();

    private StatementPrinter() {}

    /** The statements, with a line break after each. */
    public static String print(List<Stmt> statements) {
        return statements.stream()
                .map(statement -> statement.accept(PRINTER) + "\n")
                .collect(Collectors.joining());
    }

    private static String block(String header, List<Stmt> body) {
        return header + ":\n" + print(body).indent(4).stripTrailing();
    }

    private static String optionalBlock(String keyword, List<Stmt> body) {
        return body.isEmpty() ? "" : "\n" + block(keyword, body);
    }

    private static String alias(@Nullable Identifier name) {
        return name == null ? "" : " as " + name.text();
    }

    private static String names(List<Stmt.ImportedName> names) {
        return Printer.joined(names, name -> name.name().text() + alias(name.alias()));
    }

    private static String generic(Identifier name, List<Expr.Parameter> types) {
        return name.text() + (types.isEmpty() ? "" : "[" + Printer.parameters(types) + "]");
    }

    private static String decorators(List<Expr> decorators) {
        return decorators.stream()
                .map(decorator -> "@" + Printer.print(decorator) + "\n")
                .collect(Collectors.joining());
    }

    private static String async(boolean async) {
        return async ? "async " : "";
    }

    @Override
    public String visitEvaluate(Stmt.Evaluate node) {
        return Printer.print(node.value());
    }

    @Override
    public String visitAssign(Stmt.Assign node) {
        return Stream.concat(node.targets().stream(), Stream.of(node.value()))
                .map(Printer::print)
                .collect(Collectors.joining(" = "));
    }

    @Override
    public String visitAugmentedAssign(Stmt.AugmentedAssign node) {
        return Printer.print(node.target()) + " " + node.operator().symbol() + "= " + Printer.print(node.value());
    }

    @Override
    public String visitAnnotatedAssign(Stmt.AnnotatedAssign node) {
        return Printer.print(node.target()) + ": " + Printer.print(node.annotation())
                + Printer.optional(" = ", node.value());
    }

    @Override
    public String visitTypeAlias(Stmt.TypeAlias node) {
        return "type " + generic(node.name(), node.typeParameters()) + " = " + Printer.print(node.value());
    }

    @Override
    public String visitPass(Stmt.Pass node) {
        return "pass";
    }

    @Override
    public String visitBreak(Stmt.Break node) {
        return "break";
    }

    @Override
    public String visitContinue(Stmt.Continue node) {
        return "continue";
    }

    @Override
    public String visitReturn(Stmt.Return node) {
        return "return" + Printer.optional(" ", node.value());
    }

    @Override
    public String visitRaise(Stmt.Raise node) {
        return "raise" + Printer.optional(" ", node.exception()) + Printer.optional(" from ", node.cause());
    }

    @Override
    public String visitAssert(Stmt.Assert node) {
        return "assert " + Printer.print(node.test()) + Printer.optional(", ", node.message());
    }

    @Override
    public String visitDelete(Stmt.Delete node) {
        return "del " + Printer.joined(node.targets(), Printer::print);
    }

    @Override
    public String visitGlobal(Stmt.Global node) {
        return (node.nonlocal() ? "nonlocal " : "global ") + Printer.joined(node.names(), Identifier::text);
    }

    @Override
    public String visitImport(Stmt.Import node) {
        return "import " + names(node.names());
    }

    @Override
    public String visitImportFrom(Stmt.ImportFrom node) {
        return "from " + node.module().text() + " import " + names(node.names());
    }

    @Override
    public String visitIf(Stmt.If node) {
        return node.branches().stream()
                        .map(branch -> block("if " + Printer.print(branch.test()), branch.body()))
                        .collect(Collectors.joining("\nel"))
                + optionalBlock("else", node.orElse());
    }

    @Override
    public String visitWhile(Stmt.While node) {
        return block("while " + Printer.print(node.test()), node.body()) + optionalBlock("else", node.orElse());
    }

    @Override
    public String visitFor(Stmt.For node) {
        String header =
                async(node.async()) + "for " + Printer.print(node.target()) + " in " + Printer.print(node.iterable());
        return block(header, node.body()) + optionalBlock("else", node.orElse());
    }

    @Override
    public String visitWith(Stmt.With node) {
        String items = Printer.joined(
                node.items(), item -> Printer.print(item.context()) + Printer.optional(" as ", item.target()));
        return block(async(node.async()) + "with " + (items.startsWith("(") ? "(" + items + ")" : items), node.body());
    }

    @Override
    public String visitTry(Stmt.Try node) {
        StringBuilder out = new StringBuilder(block("try", node.body()));
        for (Stmt.Except handler : node.handlers()) {
            String header = (handler.star() ? "except*" : "except")
                    + Printer.optional(" ", handler.type())
                    + alias(handler.name());
            out.append(optionalBlock(header, handler.body()));
        }
        return out + optionalBlock("else", node.orElse()) + optionalBlock("finally", node.finallyBody());
    }

    @Override
    public String visitMatch(Stmt.Match node) {
        String cases = node.cases().stream()
                .map(each ->
                        block("case " + pattern(each.pattern()) + Printer.optional(" if ", each.guard()), each.body()))
                .collect(Collectors.joining("\n"));
        return "match " + Printer.print(node.subject()) + ":\n"
                + cases.indent(4).stripTrailing();
    }

    private static String pattern(CasePattern pattern) {
        if (pattern instanceof CasePattern.Equal equal) {
            return Printer.print(equal.value(), Precedence.SUM);
        } else if (pattern instanceof CasePattern.Capture capture) {
            CasePattern inner = capture.pattern();
            return inner == null ? capture.name().text() : "(" + pattern(inner) + alias(capture.name()) + ")";
        } else if (pattern instanceof CasePattern.Rest rest) {
            return "*" + rest.name().text();
        } else if (pattern instanceof CasePattern.Alternatives any) {
            return any.patterns().stream().map(StatementPrinter::pattern).collect(Collectors.joining(" | ", "(", ")"));
        } else if (pattern instanceof CasePattern.Mapping mapping) {
            Stream<String> rest = Stream.ofNullable(mapping.rest()).map(name -> "**" + name.text());
            return Stream.concat(keyed(mapping.entries(), ": "), rest).collect(Collectors.joining(", ", "{", "}"));
        } else if (pattern instanceof CasePattern.Instance instance) {
            return Stream.concat(
                            instance.positional().stream().map(StatementPrinter::pattern),
                            keyed(instance.keywords(), "="))
                    .collect(Collectors.joining(", ", Printer.print(instance.type()) + "(", ")"));
        }
        return "[" + Printer.joined(((CasePattern.Sequence) pattern).patterns(), StatementPrinter::pattern) + "]";
    }

    private static Stream<String> keyed(List<CasePattern.Keyed> entries, String separator) {
        return entries.stream()
                .map(entry -> Printer.print(entry.key(), Precedence.SUM) + separator + pattern(entry.pattern()));
    }

    @Override
    public String visitFunctionDef(Stmt.FunctionDef node) {
        String signature =
                generic(node.name(), node.typeParameters()) + "(" + Printer.parameters(node.parameters()) + ")";
        return decorators(node.decorators())
                + block(
                        async(node.async()) + "def " + signature + Printer.optional(" -> ", node.returns()),
                        node.body());
    }

    @Override
    public String visitClassDef(Stmt.ClassDef node) {
        String bases = node.bases().isEmpty() ? "" : "(" + Printer.joined(node.bases(), Printer::argument) + ")";
        return decorators(node.decorators())
                + block("class " + generic(node.name(), node.typeParameters()) + bases, node.body());
    }
}
