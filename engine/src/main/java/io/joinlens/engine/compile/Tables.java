package io.joinlens.engine.compile;

import io.joinlens.engine.schema.Hop;
import io.joinlens.engine.schema.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The tables of one query, in the order in which they were joined, and the aliases that they get.
 *
 * <p>A table's first appearance goes by its own name, and a later one by a letter and its position: in
 * {@code filter(entry__a).filter(entry__b)} the second {@code blog_entry} is the third table, {@code T3}.
 */
final class Tables {
    private final Model model;
    private final List<TableUse> all = new ArrayList<>();
    private final Set<String> lettersInside = new HashSet<>(Set.of("T"));
    private String letter = "T";

    /** The index of the step that is being applied, which new joins remember. */
    int step = -1;

    Tables(Model model) {
        this.model = model;
    }

    Tables copy() {
        Tables copy = new Tables(model);
        all.forEach(table -> copy.all.add(table.copy()));
        copy.lettersInside.addAll(lettersInside);
        copy.letter = letter;
        copy.step = step;
        return copy;
    }

    List<TableUse> all() {
        return all;
    }

    /** The tables that are in the SQL. */
    List<TableUse> needed() {
        if (all.stream().allMatch(table -> table.needs == 0)) {
            own();
        }
        return all.stream().filter(table -> table.needs > 0).toList();
    }

    /** The model's own table. It is added when first needed, so a subquery that has not needed it keeps its name. */
    TableUse own() {
        if (all.isEmpty()) {
            all.add(new TableUse(model, model.table(), null, null, null, "", -1));
        }
        all.get(0).needs++;
        return all.get(0);
    }

    Optional<TableUse> find(@Nullable String alias) {
        for (TableUse table : all) {
            if (table.alias.equals(alias)) {
                return Optional.of(table);
            }
        }
        return Optional.empty();
    }

    TableUse get(String alias) {
        return find(alias).orElseThrow();
    }

    Set<String> aliases(Predicate<TableUse> which) {
        return all.stream().filter(which).map(table -> table.alias).collect(Collectors.toCollection(HashSet::new));
    }

    /** The joins that already follow this hop from this table, oldest first. */
    List<TableUse> following(String parent, Hop hop, @Nullable String filtered) {
        List<TableUse> found = new ArrayList<>(2);
        for (TableUse table : all) {
            if (parent.equals(table.parent) && hop.equals(table.hop) && Objects.equals(filtered, table.filtered)) {
                found.add(table);
            }
        }
        return found;
    }

    TableUse join(TableUse parent, Hop hop, @Nullable String filtered, String path) {
        Model target = hop.to().model();
        boolean seen = all.stream().anyMatch(table -> table.model.table().equals(target.table()));
        String alias = seen ? letter + (all.size() + 1) : Objects.requireNonNullElse(filtered, target.table());
        TableUse table = new TableUse(target, alias, parent.alias, hop, filtered, path, step);
        table.type = hop.isOptional()
                ? JoinType.PARTNER_OPTIONAL
                : parent.isOuter() ? JoinType.PARENT_OUTER : JoinType.KEY_REQUIRED;
        table.repeats =
                hop.isToMany() && !following(parent.alias, hop, filtered).isEmpty();
        all.add(table);
        return table;
    }

    /** Makes a join outer if a row can lack a partner there, and with it the joins that hang on it. */
    void promote(String alias, JoinType why) {
        TableUse table = get(alias);
        if (!table.isInner()) {
            return;
        }
        if (Objects.requireNonNull(table.hop).isOptional()
                || find(table.parent).orElseThrow().isOuter()) {
            table.type = why;
            aliases(child -> alias.equals(child.parent)).forEach(child -> promote(child, JoinType.PARENT_OUTER));
        }
    }

    void demote(String alias) {
        TableUse table = get(alias);
        if (table.isOuter()) {
            table.type = JoinType.CONDITION_NEEDS_ROW;
        }
    }

    /**
     * Takes a new letter if the enclosing query has the same one: the first that no query inside this one has. So the
     * innermost subquery is U, the one around it V, and subqueries side by side share a letter.
     *
     * @return the new alias of each table, which the caller applies
     */
    Map<String, String> stepAside(Tables outer) {
        Map<String, String> aliases = new HashMap<>();
        if (letter.equals(outer.letter)) {
            while (!lettersInside.add(letter)) {
                letter = after(letter);
            }
            outer.adoptLetters(this);
            for (int i = 0; i < all.size(); i++) {
                aliases.put(all.get(i).alias, letter + i);
            }
        }
        return aliases;
    }

    void adoptLetters(Tables inner) {
        lettersInside.addAll(inner.lettersInside);
    }

    /** Z is followed by AA. */
    private static String after(String letters) {
        if (letters.isEmpty()) {
            return "A";
        }
        String head = letters.substring(0, letters.length() - 1);
        char last = letters.charAt(letters.length() - 1);
        return last == 'Z' ? after(head) + "A" : head + (char) (last + 1);
    }

    void rename(Map<String, String> aliases) {
        for (TableUse table : all) {
            table.alias = aliases.getOrDefault(table.alias, table.alias);
            table.parent = table.parent == null ? null : aliases.getOrDefault(table.parent, table.parent);
            table.condition = table.condition.mapLeaves(leaf -> leaf.renamed(aliases));
        }
    }
}
