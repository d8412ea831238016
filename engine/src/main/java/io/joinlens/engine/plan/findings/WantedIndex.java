package io.joinlens.engine.plan.findings;

import io.joinlens.engine.plan.IndexAdvice;
import io.joinlens.engine.plan.PlanNode;
import io.joinlens.engine.plan.format.Expressions;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The index that would serve a scan's conditions: the columns compared for equality, then one that is not. */
record WantedIndex(Optional<String> schema, String table, List<IndexKey> keys) {
    private static final int MOST_KEYS = 3;
    private static final Pattern DEFINITION = Pattern.compile(" USING (\\w++) (\\(.*)");
    private static final Pattern NOISE = Pattern.compile("::text|[()\"]| DESC| NULLS (?:FIRST|LAST)");

    /** The reserved words that people name tables after. */
    private static final Set<String> RESERVED = Set.of(
            "user",
            "order",
            "group",
            "table",
            "column",
            "check",
            "default",
            "limit",
            "offset",
            "window",
            "references",
            "grant",
            "case",
            "end");

    static Optional<WantedIndex> of(PlanNode scan) {
        if (terms(scan, "Filter").findAny().isEmpty()) {
            return Optional.empty();
        }
        List<IndexKey> usable = Stream.of("Index Cond", "Recheck Cond", "Filter")
                .flatMap(property -> terms(scan, property))
                .sorted(Comparator.comparing(IndexKey::use))
                .toList();
        // A search within text is what makes such a filter selective, and a B-tree cannot help with it.
        List<IndexKey> keys = usable.stream()
                .filter(key -> key.use().method.equals("gin"))
                .findFirst()
                .map(List::of)
                .orElseGet(() -> ordered(usable));
        return scan.relation().map(table -> new WantedIndex(scan.text("Schema"), table, keys));
    }

    private static Stream<IndexKey> terms(PlanNode scan, String property) {
        return scan.text(property).stream()
                .flatMap(condition -> Expressions.split(Expressions.unbracketed(condition), " AND ").stream())
                .flatMap(term ->
                        IndexKey.of(Expressions.unbracketed(term), scan.alias().orElse("")).stream());
    }

    private static List<IndexKey> ordered(List<IndexKey> usable) {
        Map<String, IndexKey> keys = new LinkedHashMap<>();
        for (IndexKey key : usable) {
            keys.putIfAbsent(key.expression(), key);
            if (key.use() != IndexKey.Use.EQUAL || keys.size() == MOST_KEYS) {
                break;
            }
        }
        return List.copyOf(keys.values());
    }

    String method() {
        return keys.get(0).use().method;
    }

    private boolean isTrigram() {
        return keys.get(0).use() == IndexKey.Use.SUBSTRING;
    }

    /** Why the index is not the one that most would expect, if it is not. */
    String remark() {
        return isTrigram()
                ? " A B-tree cannot search within text; a trigram index on "
                        + keys.get(0).expression() + " can."
                : "";
    }

    /** The name of an index that starts with these keys. */
    Optional<String> existingIn(KnownTables tables) {
        return tables.indexes().stream()
                .filter(index -> index.table().equals(table) && isServedBy(index.definition()))
                .map(KnownTables.Index::name)
                .findFirst();
    }

    private boolean isServedBy(String definition) {
        Matcher parts = DEFINITION.matcher(definition);
        if (!parts.find() || Expressions.split(parts.group(2), " WHERE ").size() > 1) {
            return false;
        }
        String list =
                Expressions.unbracketed(Expressions.split(parts.group(2), " ").get(0));
        Set<String> leading = Expressions.split(list, ",").stream()
                .limit(keys.size())
                .map(WantedIndex::plain)
                .collect(Collectors.toSet());
        return parts.group(1).replace("gist", "gin").equals(method())
                && keys.stream()
                        .allMatch(key -> leading.contains(plain(key.sql()))
                                || (key.use() == IndexKey.Use.EQUAL
                                        && leading.contains(plain(key.sql() + " text_pattern_ops"))));
    }

    private static String plain(String key) {
        return NOISE.matcher(key)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("varchar_pattern", "text_pattern")
                .replace("gist_trgm", "gin_trgm");
    }

    IndexAdvice advice(KnownTables tables) {
        String definition = "ON " + schema.map(name -> quoted(name) + ".").orElse("") + quoted(table)
                + (method().equals("btree") ? "" : " USING " + method())
                + keys.stream().map(IndexKey::sql).collect(Collectors.joining(", ", " (", ")"));
        return new IndexAdvice(
                definition,
                new DjangoIndex(this, tables).source(),
                isTrigram() ? Optional.of("pg_trgm") : Optional.empty());
    }

    private static String quoted(String name) {
        return name.matches("[a-z_][a-z0-9_]*+") && !RESERVED.contains(name)
                ? name
                : '"' + name.replace("\"", "\"\"") + '"';
    }
}
