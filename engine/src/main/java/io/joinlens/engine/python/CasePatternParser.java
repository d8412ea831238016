package io.joinlens.engine.python;

import io.joinlens.engine.python.CasePattern.Keyed;
import io.joinlens.engine.python.Token.Kind;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads what follows {@code case}. */
final class CasePatternParser {
    private final Cursor in;
    private final ExpressionParser expressions;

    CasePatternParser(Cursor in, ExpressionParser expressions) {
        this.in = in;
        this.expressions = expressions;
    }

    /** One pattern, or a sequence without brackets. */
    CasePattern patterns() {
        int start = in.start();
        CasePattern first = element();
        if (!in.at(",") && !(first instanceof CasePattern.Rest)) {
            return first;
        }
        List<CasePattern> patterns = new ArrayList<>(List.of(first));
        while (in.take(",") && expressions.isAtExpression()) {
            patterns.add(element());
        }
        return new CasePattern.Sequence(patterns, in.from(start));
    }

    private CasePattern element() {
        int start = in.start();
        return in.take("*") ? new CasePattern.Rest(in.identifier(), in.from(start)) : pattern();
    }

    private CasePattern pattern() {
        int start = in.start();
        in.enter();
        List<CasePattern> choices = in.leave(in.separated("|", this::closed));
        CasePattern pattern =
                choices.size() == 1 ? choices.get(0) : new CasePattern.Alternatives(choices, in.from(start));
        return in.take("as") ? new CasePattern.Capture(pattern, in.identifier(), in.from(start)) : pattern;
    }

    private CasePattern closed() {
        int start = in.start();
        if (in.take("[")) {
            return new CasePattern.Sequence(in.listUntil("]", this::element), in.from(start));
        } else if (in.take("(")) {
            CasePattern inner =
                    in.at(")") ? new CasePattern.Sequence(List.of(), new Span(start, in.start())) : patterns();
            in.expect(")");
            return inner;
        } else if (in.take("{")) {
            return mapping(start);
        }
        Expr value = value();
        if (in.take("(")) {
            return instance(value, start);
        }
        return value instanceof Expr.Name name
                ? new CasePattern.Capture(null, new Identifier(name.id(), name.span()), name.span())
                : new CasePattern.Equal(value, in.from(start));
    }

    private Expr value() {
        if (!in.at(Kind.NAME)) {
            return expressions.operators(Precedence.SUM);
        }
        int start = in.start();
        Expr value = new Expr.Name(in.identifier().text(), in.from(start));
        while (in.take(".")) {
            value = new Expr.Attribute(value, in.identifier(), in.from(start));
        }
        return value;
    }

    private CasePattern mapping(int start) {
        List<Keyed> entries = new ArrayList<>();
        Identifier rest = null;
        while (rest == null && !in.at("}")) {
            if (in.take("**")) {
                rest = in.identifier();
            } else {
                entries.add(keyed(":"));
            }
            if (!in.take(",")) {
                break;
            }
        }
        in.expect("}");
        return new CasePattern.Mapping(entries, rest, in.from(start));
    }

    private CasePattern instance(Expr type, int start) {
        List<CasePattern> positional = new ArrayList<>();
        while (!in.at(")") && !in.peek(1).is("=")) {
            positional.add(pattern());
            if (!in.at(")")) {
                in.expect(",");
            }
        }
        return new CasePattern.Instance(type, positional, in.listUntil(")", () -> keyed("=")), in.from(start));
    }

    private Keyed keyed(String separator) {
        int start = in.start();
        Expr key = value();
        in.expect(separator);
        return new Keyed(key, pattern(), in.from(start));
    }
}
