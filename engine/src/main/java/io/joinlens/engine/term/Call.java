package io.joinlens.engine.term;

import io.joinlens.engine.queryset.SqlFunction;
import io.joinlens.engine.queryset.SqlFunction.Trait;
import io.joinlens.engine.schema.FieldKind;
import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.select.Sql;
import io.joinlens.engine.select.Syntax;
import io.joinlens.engine.source.Origin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A database function of some terms. */
public record Call(SqlFunction function, List<Term> parts, Origin origin) implements Term {
    private static final FieldType ANY_DECIMAL = new FieldType(FieldKind.DECIMAL, 1000, 15, null);
    private static final Constant NO_TEXT = new Constant("", null, false, Origin.NONE);

    @Override
    public Term with(List<Term> others) {
        return new Call(function, others, origin);
    }

    @Override
    public @Nullable FieldType type() {
        return Types.of(function.result(), parts, this);
    }

    @Override
    public Sql sql() {
        List<Sql> arguments =
                parts.stream().map(part -> adapted(part).valueSql()).toList();
        return new Syntax(function.name(), function.template()).of(arguments);
    }

    private Term adapted(Term argument) {
        if (function.is(Trait.DECIMAL_ARGUMENTS) && argument.requireType().kind() == FieldKind.FLOAT) {
            return new Cast(argument, ANY_DECIMAL, origin);
        }
        if (function.is(Trait.TEXT_ARGUMENTS)) {
            Term text = argument.requireType().kind().isText()
                    ? argument
                    : new Cast(argument, FieldType.of(FieldKind.TEXT), origin);
            return new Call(SqlFunction.COALESCE, List.of(text, NO_TEXT), origin);
        }
        return argument;
    }

    @Override
    public List<Term> grouping() {
        return function.is(Trait.NEVER_GROUPED) ? List.of() : Term.super.grouping();
    }

    @Override
    public Optional<Constant> overNoRows() {
        if (!function.is(Trait.FIRST_NOT_NULL)) {
            return Optional.empty();
        }
        return parts.stream()
                .map(Term::overNoRows)
                .filter(known -> known.isEmpty() || known.get().value() != null)
                .findFirst()
                .orElse(Optional.of(Constant.NULL));
    }
}
