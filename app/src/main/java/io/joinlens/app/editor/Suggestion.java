package io.joinlens.app.editor;

import io.joinlens.engine.schema.Field;
import io.joinlens.engine.schema.Member;
import io.joinlens.engine.schema.Relation;
import io.joinlens.engine.vocabulary.Signature;

/**
 * A name that completion offers.
 *
 * @param note a few words to show beside it
 */
record Suggestion(String name, Kind kind, String note) {
    enum Kind {
        MODEL,
        FIELD,
        TO_ONE,
        TO_MANY,
        TRANSFORM,
        LOOKUP,
        FUNCTION,
        PARAMETER,
        VARIABLE
    }

    static Suggestion of(Member member) {
        return member instanceof Relation relation ? of(relation.name(), relation) : of(member.name(), (Field) member);
    }

    static Suggestion of(String name, Field field) {
        return new Suggestion(name, Kind.FIELD, field.type().kind().className());
    }

    static Suggestion of(String name, Relation relation) {
        return relation.isToMany()
                ? new Suggestion(
                        name, Kind.TO_MANY, "→ many " + relation.target().name())
                : new Suggestion(name, Kind.TO_ONE, "→ one " + relation.target().name());
    }

    static Suggestion of(Signature signature) {
        return new Suggestion(signature.name(), Kind.FUNCTION, signature.help());
    }
}
