package io.joinlens.engine.term;

import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.select.Sql;
import io.joinlens.engine.select.Syntax;
import io.joinlens.engine.source.Origin;
import java.util.List;

/** A conversion that the database makes. */
public record Cast(Term operand, FieldType type, Origin origin) implements Term {
    @Override
    public List<Term> parts() {
        return List.of(operand);
    }

    @Override
    public Term with(List<Term> parts) {
        return new Cast(parts.get(0), type, origin);
    }

    @Override
    public Sql sql() {
        String from = Types.known(operand).map(known -> known.kind().name()).orElse("OTHER");
        String name = "cast " + from + " to "
                + (type.kind().isText() ? "TEXT" : type.kind().name());
        return new Syntax(name, "({0})::{1}").of(operand.valueSql(), Sql.word(Types.sqlName(type)));
    }
}
