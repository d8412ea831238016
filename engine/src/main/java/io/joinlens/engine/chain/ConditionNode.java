package io.joinlens.engine.chain;

import io.joinlens.engine.chain.Condition.Blank;
import io.joinlens.engine.chain.Condition.Comparison;
import io.joinlens.engine.chain.Condition.Connector;
import io.joinlens.engine.chain.Condition.Group;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A condition at its place in the text, and the edits of it. The members of a group are either the arguments of a
 * call, as in {@code filter(a=1, b=2)}, or operands, as in {@code Q(a=1) | Q(b=2)}.
 */
public final class ConditionNode {
    private final SyntaxTree tree;
    private final Span span;
    private final Condition condition;
    private final List<ConditionNode> members;
    private @Nullable CallArguments call;
    private Expr.@Nullable Argument keyword;
    private @Nullable ConditionNode parent;
    private @Nullable ExpressionNode expression;

    /** Writes a root whose members are not simply the arguments of a call. */
    private @Nullable Function<Group, TextEdit> writer;

    private ConditionNode(SyntaxTree tree, Span span, Condition condition, List<ConditionNode> members) {
        this.tree = tree;
        this.span = span;
        this.condition = condition;
        this.members = members;
    }

    static ConditionNode leaf(SyntaxTree tree, Span span, Condition condition, Expr.@Nullable Argument keyword) {
        ConditionNode leaf = new ConditionNode(tree, span, condition, List.of());
        leaf.keyword = keyword;
        return leaf;
    }

    static ConditionNode group(
            SyntaxTree tree,
            Span span,
            Connector connector,
            boolean negated,
            List<ConditionNode> members,
            @Nullable CallArguments call) {
        List<Condition> conditions =
                members.stream().map(ConditionNode::condition).toList();
        ConditionNode group = new ConditionNode(tree, span, new Group(connector, negated, conditions), members);
        group.call = call;
        members.forEach(member -> member.parent = group);
        return group;
    }

    static ConditionNode code(ExpressionNode expression, Span span) {
        SyntaxTree tree = expression.tree();
        ConditionNode leaf = leaf(tree, span, new Condition.Code(span.in(tree.text())), null);
        leaf.expression = expression;
        return leaf;
    }

    static ConditionNode root(
            SyntaxTree tree, Span span, List<ConditionNode> members, Function<Group, TextEdit> writer) {
        ConditionNode root = group(tree, span, Connector.ALL, false, members, null);
        root.writer = writer;
        return root;
    }

    /** The value of a comparison, or a condition such as {@code Exists(…)} that is an expression itself. */
    public Optional<ExpressionNode> expression() {
        return keyword == null
                ? Optional.ofNullable(expression)
                : Optional.of(ExpressionNode.of(tree, keyword.value()));
    }

    public Condition condition() {
        return condition;
    }

    public Span span() {
        return span;
    }

    public List<ConditionNode> members() {
        return members;
    }

    /** The keyword argument that a comparison is written as. Its value may be a chain of its own. */
    public Optional<Expr.Argument> keyword() {
        return Optional.ofNullable(keyword);
    }

    /** Adds a member to this group. */
    public TextEdit add(Condition member) {
        if (call != null) {
            return call.add(ConditionPrinter.among(call.layout().keywords(), ConditionPrinter.argument(member)));
        }
        Group group = (Group) condition;
        if (writer != null) {
            return writer.apply(group.with(Fragments.concat(group.members(), List.of(member))));
        }
        int blank = group.members().indexOf(new Blank());
        if (blank >= 0) {
            return members.get(blank).replace(member);
        }
        if (members.size() == 1) {
            return replace(group.with(Fragments.concat(group.members(), List.of(member))));
        }
        return append(group.connector().symbol + " " + ConditionPrinter.operand(member));
    }

    private TextEdit append(String operand) {
        String text = tree.text();
        Span last = members.get(members.size() - 1).span;
        String indent = Fragments.indentAt(text, last.start());
        boolean hasLines = span.in(text).contains("\n");
        if (!hasLines && Fragments.columnAt(text, last.end()) + operand.length() < Fragments.WIDTH) {
            return TextEdit.insert(last.end(), " " + operand);
        }
        boolean hangs = !hasLines && Fragments.columnAt(text, span.start()) > indent.length();
        return TextEdit.insert(last.end(), "\n" + indent + (hangs ? Fragments.INDENT : "") + operand);
    }

    /** Puts another condition in this one's place. */
    public TextEdit replace(Condition other) {
        if (parent == null) {
            return writer == null
                    ? replaceArguments(other)
                    : writer.apply(new Group(Connector.ALL, false, List.of(other)));
        }
        if (keyword != null && other instanceof Comparison comparison && !wouldRepeat(comparison.key())) {
            return rewrite(keyword, comparison);
        }
        if (parent.call != null) {
            return parent.replaceArgument(parent.call, index(), other);
        }
        Group group = (Group) parent.condition;
        List<Condition> changed = new ArrayList<>(group.members());
        changed.set(index(), other);
        if (parent.writer != null) {
            return parent.writer.apply(group.with(changed));
        }
        if (group.connector() == Connector.ALL && condition instanceof Blank) {
            // With its last blank filled, the group can do without operators.
            return parent.replace(group.with(changed));
        }
        return Fragments.replace(tree.text(), span, ConditionPrinter.operand(other));
    }

    private TextEdit replaceArguments(Condition other) {
        String code = ConditionPrinter.argument(other);
        Fragments.argument(code);
        return Fragments.replace(tree.text(), new Span(span.start() + 1, span.end() - 1), code);
    }

    private boolean wouldRepeat(String key) {
        boolean isBare = keyword != null && keyword.span().equals(span);
        return isBare
                && parent != null
                && parent.members.stream()
                        .filter(other -> !other.equals(this)
                                && other.keyword != null
                                && other.keyword.span().equals(other.span))
                        .anyMatch(other -> ((Comparison) other.condition).key().equals(key));
    }

    /** Changes the key and the value, and nothing between or around them. */
    private TextEdit rewrite(Expr.Argument argument, Comparison comparison) {
        Fragments.argument(ConditionPrinter.argument(comparison));
        Span key = Objects.requireNonNull(argument.name()).span();
        TextEdit value = Fragments.replace(tree.text(), tree.outerSpan(argument.value()), comparison.value());
        String between = tree.text().substring(key.end(), value.span().start());
        return new TextEdit(key.to(value.span()), comparison.key() + between + value.replacement());
    }

    /** A keyword that would have to move behind positional arguments stays in its place as a Q. */
    private TextEdit replaceArgument(CallArguments arguments, int index, Condition other) {
        boolean positionalFollows = arguments.list().stream()
                .skip(index + 1L)
                .anyMatch(argument -> argument.kind() == Expr.ArgumentKind.POSITIONAL);
        String code = positionalFollows && other instanceof Comparison
                ? ConditionPrinter.operand(other)
                : ConditionPrinter.argument(other);
        boolean spreadsAlready = arguments.list().get(index).kind() == Expr.ArgumentKind.DOUBLE_STAR;
        Set<String> taken = arguments.layout().remove(index).keywords();
        return arguments.replace(
                index, spreadsAlready && code.startsWith("**") ? code : ConditionPrinter.among(taken, code));
    }

    /** Removes this member. A group that is left with nothing goes too, and one left with one member becomes that. */
    public TextEdit remove() {
        ConditionNode group = Objects.requireNonNull(parent, "A step's own group goes only with the step");
        List<Condition> rest = new ArrayList<>(((Group) group.condition).members());
        rest.remove(index());
        if (group.parent != null && rest.stream().allMatch(Blank.class::isInstance)) {
            return group.remove();
        }
        if (group.writer != null) {
            return group.writer.apply(((Group) group.condition).with(rest));
        }
        if (group.call != null) {
            return group.call.remove(index());
        }
        if (rest.size() == 1) {
            return group.replace(((Group) group.condition).negated() ? Group.not(rest.get(0)) : rest.get(0));
        }
        Span range = index() == 0
                ? new Span(span.start(), group.members.get(1).span.start())
                : new Span(group.members.get(index() - 1).span.end(), span.end());
        return Fragments.replace(tree.text(), range, "");
    }

    /** The conditions that must all hold, each as an argument for a call of its own. */
    List<String> conjuncts() {
        if (condition instanceof Group group && group.connector() == Connector.ALL && !group.negated()) {
            return members.stream()
                    .flatMap(member -> member.conjuncts().stream())
                    .toList();
        }
        return condition instanceof Blank ? List.of() : List.of(bareSpan().in(tree.text()));
    }

    /** The span without the Q or the parentheses that only an operand needs. */
    private Span bareSpan() {
        if (condition instanceof Group group && !group.negated()) {
            return members.get(0).span.to(members.get(members.size() - 1).span);
        }
        return keyword == null ? span : keyword.span();
    }

    private int index() {
        return Objects.requireNonNull(parent).members.indexOf(this);
    }
}
