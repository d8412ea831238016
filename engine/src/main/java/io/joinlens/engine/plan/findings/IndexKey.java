package io.joinlens.engine.plan.findings;

import io.joinlens.engine.plan.format.Expressions;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One term of a filter that an index could serve.
 *
 * @param function {@code upper} or {@code lower} around the column, or empty
 */
record IndexKey(String column, String function, Use use) {
    /** How the column is compared, which decides the kind of index and the key's place in it. */
    enum Use {
        EQUAL("btree", ""),
        RANGE("btree", ""),
        PREFIX("btree", "text_pattern_ops"),
        SUBSTRING("gin", "gin_trgm_ops"),
        CONTAINS("gin", "");

        final String method;
        final String operatorClass;

        Use(String method, String operatorClass) {
            this.method = method;
            this.operatorClass = operatorClass;
        }
    }

    private static final int LONGEST_TERM = 100_000;
    private static final List<String> OPERATORS =
            List.of("=", "<", "<=", ">", ">=", "~~", "~~*", "~", "~*", "@>", "&&", "?");

    /** A column, perhaps with its table, cast to text or within upper() or lower(). Other casts would need their own index. */
    private static final Pattern COLUMN =
            Pattern.compile("(?:(?<function>upper|lower)\\()?\\(?(?:(?<table>N)\\.)?(?<column>N)\\)?(?:::text)?\\)?"
                    .replace("N", Expressions.NAME));

    private static final Pattern VALUE =
            Pattern.compile("(?:ANY \\(|upper\\(|lower\\()?\\(*+(?:['$\\d-]|true|false|InitPlan|now\\(|CURRENT_)");

    /** Reads a term of the scan that has this alias. */
    static Optional<IndexKey> of(String term, String alias) {
        if (term.length() > LONGEST_TERM || Expressions.split(term, " OR ").size() > 1) {
            return Optional.empty();
        }
        if (term.endsWith(" IS NULL")) {
            return key(term.substring(0, term.length() - " IS NULL".length()), alias, Use.EQUAL);
        }
        for (String operator : OPERATORS) {
            List<String> sides = Expressions.split(term, " " + operator + " ");
            if (sides.size() == 2) {
                Use use = use(operator, sides.get(1));
                return isValue(sides.get(1), alias)
                        ? key(sides.get(0), alias, use)
                        : use.compareTo(Use.RANGE) <= 0 && isValue(sides.get(0), alias)
                                ? key(sides.get(1), alias, use)
                                : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static Use use(String operator, String value) {
        return switch (operator) {
            case "=" -> Use.EQUAL;
            case "~~" -> value.matches("(?s)'[^%_'].*") ? Use.PREFIX : Use.SUBSTRING;
            case "~~*", "~", "~*" -> Use.SUBSTRING;
            case "@>", "&&", "?" -> Use.CONTAINS;
            default -> Use.RANGE;
        };
    }

    /** A column of another table is a value too, for each loop of the scan. */
    private static boolean isValue(String side, String alias) {
        Matcher column = COLUMN.matcher(side);
        return VALUE.matcher(side).lookingAt() || (column.matches() && !isOwn(column, alias));
    }

    private static boolean isOwn(Matcher column, String alias) {
        return column.group("table") == null
                || Expressions.unquoted(column.group("table")).equals(alias);
    }

    private static Optional<IndexKey> key(String side, String alias, Use use) {
        Matcher column = COLUMN.matcher(side);
        return column.matches() && isOwn(column, alias) && !VALUE.matcher(side).lookingAt()
                ? Optional.of(new IndexKey(
                        column.group("column"), Objects.requireNonNullElse(column.group("function"), ""), use))
                : Optional.empty();
    }

    /** The column keeps the quotes that PostgreSQL gave it. */
    String expression() {
        return function.isEmpty() ? column : function.toUpperCase(Locale.ROOT) + "(" + column + ")";
    }

    String sql() {
        return (expression() + " " + use.operatorClass).strip();
    }
}
