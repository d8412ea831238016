package io.joinlens.engine.plan.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A piece of an H2 plan, which is SQL with comments that nest.
 *
 * @param text the piece as written, with its brackets or comment marks
 * @param gap the white space before it
 * @param inner what a bracket or a comment holds
 */
record H2Token(String text, String gap, List<H2Token> inner) {
    private static final int DEEPEST = 500;
    private static final Pattern NEXT =
            Pattern.compile("(\\s*+)(/\\*|\\*/|'(?:[^']++|'')*+'|\"(?:[^\"]++|\"\")*+\"|[\\p{L}\\p{N}_$]++|\\S)");

    static List<H2Token> split(String plan) {
        return until("", NEXT.matcher(plan), plan, 0);
    }

    private static List<H2Token> until(String closer, Matcher next, String plan, int depth) {
        if (depth > DEEPEST) {
            throw new FormatException("The plan is nested more than " + DEEPEST + " deep.");
        }
        List<H2Token> tokens = new ArrayList<>();
        while (next.find()) {
            String gap = next.group(1);
            String piece = next.group(2);
            int start = next.start(2);
            if (piece.equals(closer)) {
                return tokens;
            }
            List<H2Token> inner = switch (piece) {
                case "(" -> until(")", next, plan, depth + 1);
                case "/*" -> until("*/", next, plan, depth + 1);
                default -> List.of();
            };
            tokens.add(new H2Token(plan.substring(start, next.end()), gap, inner));
        }
        if (!closer.isEmpty()) {
            throw new FormatException("The plan ends where a '" + closer + "' is still to come.");
        }
        return tokens;
    }

    boolean is(String word) {
        return text.equals(word);
    }

    boolean isComment() {
        return text.startsWith("/*");
    }

    boolean isBracket() {
        return text.startsWith("(");
    }

    /** H2 starts each clause on a new line, which tells its FROM from that of {@code IS DISTINCT FROM}. */
    boolean startsLineWith(Set<String> words) {
        return gap.contains("\n") && words.contains(text);
    }

    /** Whether this bracket or comment holds a SELECT, or a union of them. */
    boolean holdsQuery() {
        return !inner.isEmpty()
                && (inner.get(0).is("SELECT")
                        || (inner.get(0).holdsQuery()
                                && inner.stream().anyMatch(token -> token.startsLineWith(H2Reader.SET_OPERATORS))));
    }

    /** A name without its quotes. */
    String name() {
        return text.length() > 1 && text.startsWith("\"")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                : text;
    }

    /** Tokens on one line, without comments or quotes around names, and with subqueries left to their own nodes. */
    static String line(List<H2Token> tokens) {
        StringBuilder line = new StringBuilder();
        for (H2Token token : tokens) {
            if (!token.isComment()) {
                line.append(token.gap.isEmpty() || line.isEmpty() ? "" : " ").append(token.shown());
            }
        }
        return line.toString();
    }

    private String shown() {
        if (isBracket()) {
            return holdsQuery() ? "(subquery)" : "(" + line(inner) + ")";
        }
        return name();
    }

    /** Cuts before each token that starts a line with one of the words. */
    static List<List<H2Token>> cut(List<H2Token> tokens, Set<String> words) {
        List<List<H2Token>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (i > 0 && tokens.get(i).startsLineWith(words)) {
                parts.add(tokens.subList(start, i));
                start = i;
            }
        }
        parts.add(tokens.subList(start, tokens.size()));
        return parts;
    }

    /** The tokens after the first few. */
    static List<H2Token> skip(int count, List<H2Token> tokens) {
        return tokens.subList(Math.min(count, tokens.size()), tokens.size());
    }
}
