package io.joinlens.engine.script.builtin;

import io.joinlens.engine.script.value.Args;
import io.joinlens.engine.script.value.Budget;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.FormatSpec;
import io.joinlens.engine.script.value.PyDict;
import io.joinlens.engine.script.value.PyTuple;
import io.joinlens.engine.script.value.Repr;
import io.joinlens.engine.script.value.Values;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Python's {@code "{} by {author.name:>20}".format(…)}. */
final class BraceFormat {
    /** The groups are the argument, its attributes and indexes, the conversion and the format specifier. */
    private static final Pattern FIELD =
            Pattern.compile("\\{\\{|}}|\\{(\\w*+)([^{}!:]*+)(?:!(.))?(?::((?:[^{}]++|\\{[^{}]*+})*+))?}|[{}]");

    private static final Pattern ACCESS = Pattern.compile("\\.(\\w+)|\\[([^]]+)]");

    private final Args args;
    private long nextPosition;
    private long length;

    private BraceFormat(Args args) {
        this.args = args;
    }

    static String apply(String template, Args args) {
        return new BraceFormat(args).expand(template);
    }

    private String expand(String template) {
        return FIELD.matcher(template).replaceAll(field -> Matcher.quoteReplacement(fill(field)));
    }

    private String fill(MatchResult field) {
        if (field.group().length() == 1) {
            throw Errors.value("A single '" + field.group() + "' in a format string must be doubled.");
        }
        if (field.group(1) == null) {
            return field.group().substring(1);
        }
        Object value = argument(field.group(1));
        for (Matcher access = ACCESS.matcher(field.group(2)); access.find(); ) {
            value = access.group(1) != null
                    ? Attributes.get(value, access.group(1))
                    : Values.able(value).item(key(access.group(2)));
        }
        Object converted =
                field.group(3) == null ? value : Repr.convert(field.group(3).charAt(0), value);
        String text = FormatSpec.apply(converted, field.group(4) == null ? "" : expand(field.group(4)));
        length += text.length();
        Budget.spendOnText(length);
        return text;
    }

    private Object argument(String name) {
        Object key = name.isEmpty() ? (Object) nextPosition++ : key(name);
        return key instanceof Long
                ? new PyTuple(args.rest()).item(key)
                : PyDict.of(args.keywords()).item(key);
    }

    private static Object key(String text) {
        return text.matches("\\d{1,18}") ? Long.valueOf(text) : text;
    }
}
