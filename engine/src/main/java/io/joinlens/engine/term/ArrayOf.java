package io.joinlens.engine.term;

import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.select.Sql;
import io.joinlens.engine.select.Syntax;
import io.joinlens.engine.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of expressions, which is how Django writes the list in a lookup on an array. */
record ArrayOf(List<Term> parts, @Nullable FieldType type, Origin origin) implements Term {
    private static final Syntax SYNTAX = new Syntax("array of", "ARRAY[{0*}]");

    @Override
    public Term with(List<Term> others) {
        return new ArrayOf(others, type, origin);
    }

    @Override
    public Sql sql() {
        return SYNTAX.of(parts.stream().map(Term::sql).toList());
    }
}
