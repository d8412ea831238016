package io.joinlens.engine.plan.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the FROM clause of an H2 plan. H2 joins in one way only: nested loops, in the order printed. */
final class H2Sources {
    private static final Set<String> JOINS = Set.of("INNER", "LEFT");
    private static final Pattern SCAN_COUNT = Pattern.compile("scanCount: (\\d{1,18})");

    /** The first comment after a table: {@code public.PRIMARY_KEY_3: id = t3.blog_id}, or without a condition. */
    private static final Pattern ACCESS =
            Pattern.compile("(?:[^.:]*\\.)?(?<index>[^:]*)(?:: (?<condition>.*))?", Pattern.DOTALL);

    private H2Sources() {}

    static RawNode read(List<H2Token> from) {
        List<List<H2Token>> sources = H2Token.cut(from, JOINS);
        RawNode joined = source(sources.get(0));
        for (List<H2Token> join : sources.subList(1, sources.size())) {
            boolean left = join.get(0).is("LEFT");
            Map<String, Object> properties = new LinkedHashMap<>();
            properties.put("Join Type", left ? "Left" : "Inner");
            String on = H2Token.line(H2Token.skip(
                    1, join.stream().dropWhile(token -> !token.is("ON")).toList()));
            // H2 moves the condition of an inner join to WHERE, and leaves this in its place.
            if (!on.isEmpty() && !on.equals("1=1")) {
                properties.put("Join Filter", on);
            }
            joined = new RawNode("Nested Loop", properties, List.of(joined, source(H2Token.skip(left ? 3 : 2, join))));
        }
        return joined;
    }

    private static RawNode source(List<H2Token> tokens) {
        List<H2Token> names = tokens.stream()
                .takeWhile(token -> !token.isComment() && !token.is("ON"))
                .toList();
        List<H2Token> comments = tokens.stream().filter(H2Token::isComment).toList();
        if (names.isEmpty()) {
            throw new FormatException("The plan has no table where one is expected.");
        }
        if (names.get(0).isBracket() && !names.get(0).holdsQuery()) {
            return read(names.get(0).inner());
        }
        Map<String, Object> properties = names(names);
        List<RawNode> children = new ArrayList<>();
        String type = "Table Scan";
        if (!comments.isEmpty() && comments.get(0).holdsQuery()) {
            type = "Subquery Scan";
            children.add(H2Reader.query(comments.get(0).inner(), Map.of()));
        } else if (!comments.isEmpty()) {
            type = access(H2Token.line(comments.get(0).inner()), properties);
        }
        H2Token.skip(1, comments).forEach(comment -> remark(H2Token.line(comment.inner()), properties));
        return new RawNode(type, properties, children);
    }

    /** Reads {@code "public"."blog_entry" "t3"}, where a subquery may stand for the table and the alias be missing. */
    private static Map<String, Object> names(List<H2Token> names) {
        int table = names.size() > 2 && names.get(1).is(".") ? 2 : 0;
        Map<String, Object> properties = new LinkedHashMap<>();
        if (!names.get(table).isBracket()) {
            properties.put("Relation Name", names.get(table).name());
        }
        if (table + 1 < names.size() && !names.get(table + 1).isBracket()) {
            properties.put("Alias", names.get(table + 1).name());
        }
        return properties;
    }

    private static String access(String comment, Map<String, Object> properties) {
        Matcher access = ACCESS.matcher(comment);
        if (!access.matches() || access.group("index").endsWith(".tableScan")) {
            return "Table Scan";
        }
        properties.put("Index Name", access.group("index"));
        if (access.group("condition") != null) {
            properties.put("Index Cond", access.group("condition"));
        }
        return "Index Scan";
    }

    private static void remark(String comment, Map<String, Object> properties) {
        Matcher count = SCAN_COUNT.matcher(comment);
        if (count.matches()) {
            properties.put("Scan Count", Long.valueOf(count.group(1)));
        } else if (comment.startsWith("WHERE ")) {
            properties.put("Filter", comment.substring("WHERE ".length()));
        }
    }
}
