package io.joinlens.engine.python;

import io.joinlens.engine.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Its span leaves out parentheses that only group it; {@link SyntaxTree#outerSpan} adds them. */
public sealed interface Expr extends Node {
    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    record Name(String id, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitName(this);
        }
    }

    /** Null, a Boolean, Long, BigInteger (beyond Long), Double or String. Adjacent strings are joined. */
    record Constant(@Nullable Object value, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitConstant(this);
        }
    }

    /** A bytes literal, held as one character for each byte. */
    record Bytes(String latin1, Span span) implements Expr {
        public byte[] toArray() {
            return latin1.getBytes(StandardCharsets.ISO_8859_1);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitBytes(this);
        }
    }

    record Imaginary(double value, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitImaginary(this);
        }
    }

    record Ellipsis(Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitEllipsis(this);
        }
    }

    /** Each part is a String {@link Constant} or a {@link Formatted}. {@code {x=}} is expanded to its text and value. */
    record FString(List<Expr> parts, Span span) implements Expr {
        public FString {
            parts = List.copyOf(parts);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitFString(this);
        }
    }

    /** {@code {value!conversion:format}} in an f-string; the conversion is r, s or a. */
    record Formatted(
            Expr value,
            @Nullable Character conversion,
            @Nullable FString format,
            Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitFormatted(this);
        }
    }

    record Attribute(Expr value, Identifier name, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitAttribute(this);
        }
    }

    /** {@code parentheses} runs from the opening one to just after the closing one. */
    record Call(Expr function, List<Argument> arguments, Span parentheses, Span span) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitCall(this);
        }
    }

    record Subscript(Expr value, Expr index, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitSubscript(this);
        }
    }

    record Slice(
            @Nullable Expr lower,
            @Nullable Expr upper,
            @Nullable Expr step,
            Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitSlice(this);
        }
    }

    /** {@code *value} in a display or an assignment target. */
    record Starred(Expr value, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitStarred(this);
        }
    }

    record Unary(UnaryOp operator, Expr operand, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitUnary(this);
        }
    }

    /** Includes {@code and} and {@code or}. Chains lean left, except those of {@code **}. */
    record Binary(Expr left, BinaryOp operator, Expr right, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitBinary(this);
        }
    }

    /** {@code a < b <= c} has two comparisons. */
    record Compare(Expr left, List<Comparison> comparisons, Span span) implements Expr {
        public Compare {
            comparisons = List.copyOf(comparisons);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitCompare(this);
        }
    }

    record Conditional(Expr body, Expr test, Expr orElse, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitConditional(this);
        }
    }

    record Lambda(List<Parameter> parameters, Expr body, Span span) implements Expr {
        public Lambda {
            parameters = List.copyOf(parameters);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitLambda(this);
        }
    }

    record Walrus(Name target, Expr value, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitWalrus(this);
        }
    }

    record Await(Expr value, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitAwait(this);
        }
    }

    record Yield(@Nullable Expr value, boolean from, Span span) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitYield(this);
        }
    }

    /** The span includes the parentheses, if there are any. */
    record TupleDisplay(List<Expr> elements, Span span) implements Expr {
        public TupleDisplay {
            elements = List.copyOf(elements);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitTupleDisplay(this);
        }
    }

    record ListDisplay(List<Expr> elements, Span span) implements Expr {
        public ListDisplay {
            elements = List.copyOf(elements);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitListDisplay(this);
        }
    }

    record SetDisplay(List<Expr> elements, Span span) implements Expr {
        public SetDisplay {
            elements = List.copyOf(elements);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitSetDisplay(this);
        }
    }

    record DictDisplay(List<DictItem> items, Span span) implements Expr {
        public DictDisplay {
            items = List.copyOf(items);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitDictDisplay(this);
        }
    }

    /** In a dict comprehension {@code element} is the key; in the others {@code value} is null. */
    record Comprehension(
            ComprehensionKind kind, Expr element, @Nullable Expr value, List<ForClause> clauses, Span span)
            implements Expr {
        public Comprehension {
            clauses = List.copyOf(clauses);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitComprehension(this);
        }
    }

    /** Only a keyword argument has a name. Keywords may repeat: Python refuses that only when it compiles the call. */
    record Argument(ArgumentKind kind, @Nullable Identifier name, Expr value, Span span) implements Node {}

    record Comparison(CompareOp operator, Expr right, Span span) implements Node {}

    /** The key is null in {@code **value}. */
    record DictItem(@Nullable Expr key, Expr value, Span span) implements Node {}

    record ForClause(Expr target, Expr iterable, List<Expr> conditions, boolean async, Span span) implements Node {
        public ForClause {
            conditions = List.copyOf(conditions);
        }
    }

    record Parameter(
            ParameterKind kind,
            Identifier name,
            @Nullable Expr annotation,
            @Nullable Expr defaultValue,
            Span span) implements Node {}

    enum ArgumentKind {
        POSITIONAL,
        KEYWORD,
        STAR,
        DOUBLE_STAR
    }

    enum ParameterKind {
        POSITIONAL_ONLY,
        ORDINARY,
        STAR,
        KEYWORD_ONLY,
        DOUBLE_STAR
    }

    enum ComprehensionKind {
        LIST,
        SET,
        DICT,
        GENERATOR
    }

    /** One method for each kind, so that the compiler finds a kind that was forgotten. */
    interface Visitor<R extends @Nullable Object> {
        R visitName(Name node);

        R visitConstant(Constant node);

        R visitBytes(Bytes node);

        R visitImaginary(Imaginary node);

        R visitEllipsis(Ellipsis node);

        R visitFString(FString node);

        R visitFormatted(Formatted node);

        R visitAttribute(Attribute node);

        R visitCall(Call node);

        R visitSubscript(Subscript node);

        R visitSlice(Slice node);

        R visitStarred(Starred node);

        R visitUnary(Unary node);

        R visitBinary(Binary node);

        R visitCompare(Compare node);

        R visitConditional(Conditional node);

        R visitLambda(Lambda node);

        R visitWalrus(Walrus node);

        R visitAwait(Await node);

        R visitYield(Yield node);

        R visitTupleDisplay(TupleDisplay node);

        R visitListDisplay(ListDisplay node);

        R visitSetDisplay(SetDisplay node);

        R visitDictDisplay(DictDisplay node);

        R visitComprehension(Comprehension node);
    }
}
