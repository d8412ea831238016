package io.joinlens.app.builder;

import io.joinlens.engine.schema.Member;
import io.joinlens.engine.schema.Relation;

/** What a path is picked for, which decides what the picker offers. */
enum PathUse {
    /** A condition, an ordering or a column: a relation is mostly a way to its fields. */
    VALUE("Search fields"),
    /** The argument of an aggregate, which is often a relation itself. */
    AGGREGATE("Search what to count or sum up"),
    SELECT_RELATED("Search to-one relations"),
    PREFETCH("Search relations");

    final String prompt;

    PathUse(String prompt) {
        this.prompt = prompt;
    }

    boolean wantsRelations() {
        return this == SELECT_RELATED || this == PREFETCH;
    }

    boolean offers(Member member) {
        return member instanceof Relation relation ? this != SELECT_RELATED || !relation.isToMany() : !wantsRelations();
    }

    /** Prefetching follows the attributes of objects: {@code entry_set} where filters say {@code entry}. */
    String nameOf(Member member) {
        return this == PREFETCH && member instanceof Relation relation ? relation.accessor() : member.name();
    }
}
