package io.joinlens.engine.chain;

import io.joinlens.engine.chain.Condition.Blank;
import io.joinlens.engine.chain.Condition.Code;
import io.joinlens.engine.chain.Condition.Comparison;
import io.joinlens.engine.chain.Condition.Connector;
import io.joinlens.engine.chain.Condition.Group;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Precedence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes conditions with keywords where Python allows them, and with {@code Q} objects only where it does not. */
public final class ConditionPrinter {
    private ConditionPrinter() {}

    /** The condition as an argument of a call. */
    public static String argument(Condition condition) {
        if (condition instanceof Comparison comparison) {
            return comparison.key() + "=" + comparison.value();
        } else if (condition instanceof Code code) {
            return code.source();
        } else if (condition instanceof Group group) {
            return group(group);
        }
        return "Q()";
    }

    /** An argument for a call that has the given keywords already. What would repeat one, or might, is put in a Q. */
    static String among(Set<String> keywords, String argument) {
        Expr.Argument syntax = Fragments.argument(argument);
        boolean repeats =
                CallArguments.keyword(syntax).filter(keywords::contains).isPresent();
        return repeats || syntax.kind() == Expr.ArgumentKind.DOUBLE_STAR ? "Q(" + argument + ")" : argument;
    }

    /** The condition as an operand of {@code &}, {@code |}, {@code ^} or {@code ~}. */
    static String operand(Condition condition) {
        String code = argument(condition);
        Expr.Argument syntax = Fragments.argument(code);
        if (syntax.kind() != Expr.ArgumentKind.POSITIONAL) {
            return "Q(" + code + ")";
        }
        boolean loose = Precedence.of(syntax.value()).isLooserThan(Precedence.SIGN);
        return loose && syntax.value().span().equals(syntax.span()) ? "(" + code + ")" : code;
    }

    /** The conditions that must all hold, as one expression. */
    static String value(Group all) {
        String code = argument(all);
        return Fragments.argument(code).kind() == Expr.ArgumentKind.POSITIONAL ? code : "Q(" + code + ")";
    }

    /** The same for a {@code When}: keywords if they can say it all, or else one expression. */
    static String branch(Group all) {
        Set<String> keys = new HashSet<>(Set.of("then", "condition"));
        boolean keywords = all.members().stream()
                .allMatch(member -> member instanceof Comparison comparison && keys.add(comparison.key()));
        return keywords && !all.members().isEmpty()
                ? all.members().stream().map(ConditionPrinter::argument).collect(Collectors.joining(", "))
                : value(all);
    }

    private static String group(Group group) {
        List<Condition> members = new ArrayList<>(group.members());
        if (group.connector() == Connector.ALL && members.size() == 1) {
            return group.negated() ? "~" + operand(members.get(0)) : argument(members.get(0));
        }
        if (group.connector() == Connector.ALL && !members.contains(new Blank())) {
            return (group.negated() ? "~" : "") + call(members);
        }
        while (members.size() < 2) {
            members.add(new Blank());
        }
        String joined = members.stream()
                .map(ConditionPrinter::operand)
                .collect(Collectors.joining(" " + group.connector().symbol + " "));
        return group.negated() ? "~(" + joined + ")" : joined;
    }

    private static String call(List<Condition> members) {
        List<String> positional = new ArrayList<>();
        Map<String, String> keywords = new LinkedHashMap<>();
        for (Condition member : members) {
            String code = among(keywords.keySet(), argument(member));
            CallArguments.keyword(Fragments.argument(code))
                    .ifPresentOrElse(key -> keywords.put(key, code), () -> positional.add(code));
        }
        positional.addAll(keywords.values());
        return "Q(" + String.join(", ", positional) + ")";
    }
}
