package io.joinlens.engine.term;

import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.select.Sql;
import io.joinlens.engine.select.Syntax;
import io.joinlens.engine.source.Origin;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An array's length, one of its items or a slice of it: {@code tags__len}, {@code tags__0}, {@code tags__0_2}. */
public record ArrayPart(Term operand, String name, Origin origin) implements Term {
    private static final Syntax LENGTH =
            new Syntax("array length", "CASE WHEN {0} IS NULL THEN NULL ELSE coalesce(array_length({0}, 1), 0) END");
    private static final Syntax ITEM = new Syntax("array item", "{0}[{1}]");
    private static final Syntax SLICE = new Syntax("array slice", "({0})[{1}:{2}]");

    @Override
    public List<Term> parts() {
        return List.of(operand);
    }

    @Override
    public Term with(List<Term> parts) {
        return new ArrayPart(parts.get(0), name, origin);
    }

    @Override
    public @Nullable FieldType type() {
        return operand.requireType().part(name).orElse(null);
    }

    /** Python counts from 0 and leaves out the end; PostgreSQL counts from 1 and includes it. */
    @Override
    public Sql sql() {
        if (name.equals("len")) {
            return LENGTH.of(operand.sql());
        }
        List<Long> ends = Stream.of(name.split("_", -1)).map(Long::valueOf).toList();
        Sql first = new Sql.Literal(ends.get(0) + 1);
        if (ends.size() > 1) {
            return SLICE.of(operand.sql(), first, new Sql.Literal(ends.get(1)));
        }
        return ITEM.of(operand instanceof ArrayPart ? operand.sql() : Syntax.BRACKETS.of(operand.sql()), first);
    }
}
