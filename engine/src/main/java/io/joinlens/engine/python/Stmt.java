package io.joinlens.engine.python;

import io.joinlens.engine.python.Expr.Argument;
import io.joinlens.engine.python.Expr.Parameter;
import io.joinlens.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. The span of a compound statement runs from its first decorator or keyword to the end of its body. */
public sealed interface Stmt extends Node {
    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    /** An expression on its own. */
    record Evaluate(Expr value, Span span) implements Stmt {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitEvaluate(this);
        }
    }

    /** {@code a = b = value} has two targets. */
    record Assign(List<Expr> targets, Expr value, Span span) implements Stmt {
        public Assign {
            targets = List.copyOf(targets);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitAssign(this);
        }
    }

    record AugmentedAssign(Expr target, BinaryOp operator, Expr value, Span span) implements Stmt {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitAugmentedAssign(this);
        }
    }

    record AnnotatedAssign(
            Expr target, Expr annotation, @Nullable Expr value, Span span) implements Stmt {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitAnnotatedAssign(this);
        }
    }

    record TypeAlias(Identifier name, List<Parameter> typeParameters, Expr value, Span span) implements Stmt {
        public TypeAlias {
            typeParameters = List.copyOf(typeParameters);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitTypeAlias(this);
        }
    }

    record Pass(Span span) implements Stmt {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitPass(this);
        }
    }

    record Break(Span span) implements Stmt {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitBreak(this);
        }
    }

    record Continue(Span span) implements Stmt {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitContinue(this);
        }
    }

    record Return(@Nullable Expr value, Span span) implements Stmt {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitReturn(this);
        }
    }

    record Raise(@Nullable Expr exception, @Nullable Expr cause, Span span) implements Stmt {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitRaise(this);
        }
    }

    record Assert(Expr test, @Nullable Expr message, Span span) implements Stmt {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitAssert(this);
        }
    }

    record Delete(List<Expr> targets, Span span) implements Stmt {
        public Delete {
            targets = List.copyOf(targets);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitDelete(this);
        }
    }

    record Global(List<Identifier> names, boolean nonlocal, Span span) implements Stmt {
        public Global {
            names = List.copyOf(names);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitGlobal(this);
        }
    }

    record Import(List<ImportedName> names, Span span) implements Stmt {
        public Import {
            names = List.copyOf(names);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitImport(this);
        }
    }

    /** The module is dotted and keeps its leading dots. {@code import *} has the one name {@code *}. */
    record ImportFrom(Identifier module, List<ImportedName> names, Span span) implements Stmt {
        public ImportFrom {
            names = List.copyOf(names);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitImportFrom(this);
        }
    }

    /** The first branch is the {@code if}, the others are its {@code elif}s. */
    record If(List<Branch> branches, List<Stmt> orElse, Span span) implements Stmt {
        public If {
            branches = List.copyOf(branches);
            orElse = List.copyOf(orElse);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitIf(this);
        }
    }

    record While(Expr test, List<Stmt> body, List<Stmt> orElse, Span span) implements Stmt {
        public While {
            body = List.copyOf(body);
            orElse = List.copyOf(orElse);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitWhile(this);
        }
    }

    record For(Expr target, Expr iterable, List<Stmt> body, List<Stmt> orElse, boolean async, Span span)
            implements Stmt {
        public For {
            body = List.copyOf(body);
            orElse = List.copyOf(orElse);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitFor(this);
        }
    }

    record With(List<WithItem> items, List<Stmt> body, boolean async, Span span) implements Stmt {
        public With {
            items = List.copyOf(items);
            body = List.copyOf(body);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitWith(this);
        }
    }

    record Try(List<Stmt> body, List<Except> handlers, List<Stmt> orElse, List<Stmt> finallyBody, Span span)
            implements Stmt {
        public Try {
            body = List.copyOf(body);
            handlers = List.copyOf(handlers);
            orElse = List.copyOf(orElse);
            finallyBody = List.copyOf(finallyBody);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitTry(this);
        }
    }

    record Match(Expr subject, List<Case> cases, Span span) implements Stmt {
        public Match {
            cases = List.copyOf(cases);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitMatch(this);
        }
    }

    record FunctionDef(
            List<Expr> decorators,
            Identifier name,
            List<Parameter> typeParameters,
            List<Parameter> parameters,
            @Nullable Expr returns,
            List<Stmt> body,
            boolean async,
            Span span)
            implements Stmt {
        public FunctionDef {
            decorators = List.copyOf(decorators);
            typeParameters = List.copyOf(typeParameters);
            parameters = List.copyOf(parameters);
            body = List.copyOf(body);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitFunctionDef(this);
        }
    }

    record ClassDef(
            List<Expr> decorators,
            Identifier name,
            List<Parameter> typeParameters,
            List<Argument> bases,
            List<Stmt> body,
            Span span)
            implements Stmt {
        public ClassDef {
            decorators = List.copyOf(decorators);
            typeParameters = List.copyOf(typeParameters);
            bases = List.copyOf(bases);
            body = List.copyOf(body);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visitClassDef(this);
        }
    }

    /** The name may be dotted. */
    record ImportedName(Identifier name, @Nullable Identifier alias, Span span) implements Node {
        /** The name that follows {@code as}, or else the imported one. */
        public String localName() {
            return (alias == null ? name : alias).text();
        }
    }

    record Branch(Expr test, List<Stmt> body, Span span) implements Node {
        public Branch {
            body = List.copyOf(body);
        }
    }

    record WithItem(Expr context, @Nullable Expr target, Span span) implements Node {}

    record Except(@Nullable Expr type, @Nullable Identifier name, List<Stmt> body, boolean star, Span span)
            implements Node {
        public Except {
            body = List.copyOf(body);
        }
    }

    record Case(CasePattern pattern, @Nullable Expr guard, List<Stmt> body, Span span) implements Node {
        public Case {
            body = List.copyOf(body);
        }
    }

    /** One method for each kind, so that the compiler finds a kind that was forgotten. */
    interface Visitor<R extends @Nullable Object> {
        R visitEvaluate(Evaluate node);

        R visitAssign(Assign node);

        R visitAugmentedAssign(AugmentedAssign node);

        R visitAnnotatedAssign(AnnotatedAssign node);

        R visitTypeAlias(TypeAlias node);

        R visitPass(Pass node);

        R visitBreak(Break node);

        R visitContinue(Continue node);

        R visitReturn(Return node);

        R visitRaise(Raise node);

        R visitAssert(Assert node);

        R visitDelete(Delete node);

        R visitGlobal(Global node);

        R visitImport(Import node);

        R visitImportFrom(ImportFrom node);

        R visitIf(If node);

        R visitWhile(While node);

        R visitFor(For node);

        R visitWith(With node);

        R visitTry(Try node);

        R visitMatch(Match node);

        R visitFunctionDef(FunctionDef node);

        R visitClassDef(ClassDef node);
    }
}
