package io.joinlens.engine.compile;

import io.joinlens.engine.schema.Hop;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.term.Junction;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One appearance of a table in a query that is being built. */
final class TableUse {
    final Model model;
    final int step;
    final String path;

    /** The FilteredRelation whose condition the join carries. */
    final @Nullable String filtered;

    String alias;

    /** Null for a table that is not joined to another. */
    @Nullable
    String parent;

    final @Nullable Hop hop;
    Junction condition = Junction.ALWAYS;
    JoinType type = JoinType.KEY_REQUIRED;

    /** How many paths need it. At zero it is left out of the SQL, but still counts when aliases are numbered. */
    int needs;

    /** Whether the same relation was joined before, by a call whose join could not be reused. */
    boolean repeats;

    List<JoinedTable.Use> uses = List.of();

    TableUse(
            Model model,
            String alias,
            @Nullable String parent,
            @Nullable Hop hop,
            @Nullable String filtered,
            String path,
            int step) {
        this.model = model;
        this.alias = alias;
        this.parent = parent;
        this.hop = hop;
        this.filtered = filtered;
        this.path = path;
        this.step = step;
    }

    TableUse copy() {
        TableUse copy = new TableUse(model, alias, parent, hop, filtered, path, step);
        copy.condition = condition;
        copy.type = type;
        copy.needs = needs;
        copy.repeats = repeats;
        copy.uses = uses;
        return copy;
    }

    boolean isOuter() {
        return parent != null && type.outer;
    }

    boolean isInner() {
        return parent != null && !type.outer;
    }

    void usedAt(JoinedTable.Use use) {
        if (use.span().isKnown() && !uses.contains(use)) {
            uses = Stream.concat(uses.stream(), Stream.of(use)).toList();
        }
    }

    String reason() {
        if (parent == null) {
            return "The query reads " + model + " from this table.";
        }
        String made = repeats
                ? "'" + path + "' is joined again, as " + alias
                        + ", because conditions share a to-many join only within one filter() call."
                : "It is joined to follow '" + path + "'.";
        return made + " " + type.sentence();
    }

    JoinedTable describe() {
        return new JoinedTable(
                alias, model, parent, parent == null ? null : hop, path, isOuter(), step, reason(), uses);
    }
}
