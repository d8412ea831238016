package io.joinlens.engine.plan.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the output of H2's {@code EXPLAIN}: the statement again, with its tables in the order in which they are read.
 * H2 gives no costs, estimates or times, so the plan has none.
 */
public final class H2Reader {
    static final Set<String> SET_OPERATORS = Set.of("UNION", "INTERSECT", "EXCEPT");

    /** The clauses that become a property, by their first word. */
    private static final Map<String, String> CLAUSES = Map.of(
            "WHERE", "Filter",
            "GROUP", "Group Key",
            "HAVING", "Having",
            "QUALIFY", "Qualify",
            "ORDER", "Sort Key",
            "OFFSET", "Offset",
            "FETCH", "Fetch",
            "SET", "Set");

    private static final Set<String> CLAUSE_WORDS = Stream.of(CLAUSES.keySet(), SET_OPERATORS, Set.of("FROM"))
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    /** The comments in which H2 says that it could spare some work. */
    private static final Pattern SHORTCUT = Pattern.compile("index sorted.*|group sorted|direct lookup|distinct");

    private static final Pattern STATEMENT = Pattern.compile("\\s*+\\(*+(?:SELECT|UPDATE|DELETE|INSERT)\\b");
    private static final Pattern ACCESS = Pattern.compile("\\n\\s{1,200}/\\* \\w++\\.\\w");

    private final Map<String, Object> properties = new LinkedHashMap<>();
    private final List<RawNode> inputs = new ArrayList<>();
    private final List<RawNode> subqueries = new ArrayList<>();
    private String type = "Select";

    private H2Reader() {}

    /**
     * Reads the plan of one statement.
     *
     * @throws FormatException if the text is empty or cut off
     */
    public static RawPlan read(String text) {
        return new RawPlan(query(H2Token.split(text), Map.of()), Map.of(), text, List.of());
    }

    /** Whether text is a statement with H2's comments on how each table is read. */
    public static boolean recognises(String text) {
        return STATEMENT.matcher(text).lookingAt() && ACCESS.matcher(text).find() && !text.contains("(cost=");
    }

    static RawNode query(List<H2Token> tokens, Map<String, Object> role) {
        if (tokens.isEmpty()) {
            throw new FormatException("The plan has no statement where one is expected.");
        }
        if (tokens.size() == 1 && tokens.get(0).isBracket()) {
            return query(tokens.get(0).inner(), role);
        }
        H2Reader reader = new H2Reader();
        reader.properties.putAll(role);
        List<List<H2Token>> clauses = H2Token.cut(tokens, CLAUSE_WORDS);
        reader.head(clauses.get(0));
        clauses.subList(1, clauses.size()).forEach(reader::clause);
        reader.shortcuts(tokens);
        reader.inputs.addAll(reader.subqueries);
        return new RawNode(reader.type, reader.properties, reader.inputs);
    }

    private void head(List<H2Token> head) {
        H2Token verb = head.get(0);
        List<H2Token> rest = H2Token.skip(1, head);
        if (verb.isBracket()) {
            inputs.add(query(verb.inner(), Map.of()));
            return;
        }
        if (verb.is("UPDATE") || verb.is("DELETE") || verb.is("INSERT")) {
            type = "ModifyTable";
            properties.put("Operation", capitalized(verb));
            if (!verb.is("INSERT")) {
                inputs.add(H2Sources.read(H2Token.skip(verb.is("DELETE") ? 1 : 0, rest)));
            }
        } else if (!rest.isEmpty() && rest.get(0).is("DISTINCT")) {
            properties.put("Distinct", true);
        }
        findSubqueries(rest);
    }

    private void clause(List<H2Token> clause) {
        H2Token word = clause.get(0);
        boolean twoWords =
                clause.size() > 1 && (clause.get(1).is("BY") || clause.get(1).is("ALL"));
        List<H2Token> body = H2Token.skip(twoWords ? 2 : 1, clause);
        if (word.is("FROM")) {
            inputs.add(H2Sources.read(body));
        } else if (SET_OPERATORS.contains(word.text())) {
            type = capitalized(word) + (twoWords ? " All" : "");
            inputs.add(query(body, Map.of()));
        } else {
            properties.put(CLAUSES.getOrDefault(word.text(), word.text()), H2Token.line(body));
            findSubqueries(body);
        }
    }

    private void findSubqueries(List<H2Token> tokens) {
        for (H2Token token : tokens) {
            if (token.isBracket() && token.holdsQuery()) {
                subqueries.add(query(token.inner(), Map.of("Parent Relationship", "SubPlan")));
            } else if (token.isBracket()) {
                findSubqueries(token.inner());
            }
        }
    }

    private void shortcuts(List<H2Token> tokens) {
        List<String> shortcuts = tokens.stream()
                .filter(H2Token::isComment)
                .map(comment -> H2Token.line(comment.inner()))
                .filter(SHORTCUT.asMatchPredicate())
                .toList();
        if (!shortcuts.isEmpty()) {
            properties.put("Shortcut", shortcuts);
        }
    }

    private static String capitalized(H2Token word) {
        return word.text().charAt(0) + word.text().substring(1).toLowerCase(Locale.ROOT);
    }
}
