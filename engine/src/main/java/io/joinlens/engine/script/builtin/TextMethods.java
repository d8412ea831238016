package io.joinlens.engine.script.builtin;

import io.joinlens.engine.script.value.Args;
import io.joinlens.engine.script.value.Budget;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.FormatSpec;
import io.joinlens.engine.script.value.Members;
import io.joinlens.engine.script.value.PyList;
import io.joinlens.engine.script.value.PyTuple;
import io.joinlens.engine.script.value.Repr;
import io.joinlens.engine.script.value.Values;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The methods of {@code str}. */
final class TextMethods {
    static final Members<String> TABLE = new Members<>(String.class)
            .method("capitalize()", (text, args) -> capitalize(text))
            .method("casefold()", (text, args) -> lower(upper(text)))
            .method("center(width, fillchar?)", (text, args) -> center(text, args))
            .method("count(sub)", (text, args) -> count(text, args.text(0)))
            .method("endswith(suffix)", (text, args) -> options(args.get(0)).anyMatch(text::endsWith))
            .method("find(sub, start?)", (text, args) -> position(text, text.indexOf(args.text(0), args.integer(1, 0))))
            .method("format(*args, **kwargs)", BraceFormat::apply)
            .method("index(sub)", (text, args) -> index(text, args.text(0)))
            .method("isalnum()", (text, args) -> consistsOf(text, Character::isLetterOrDigit))
            .method("isalpha()", (text, args) -> consistsOf(text, Character::isLetter))
            .method("isdigit()", (text, args) -> consistsOf(text, Character::isDigit))
            .method("islower()", (text, args) -> text.equals(lower(text)) && !text.equals(upper(text)))
            .method("isspace()", (text, args) -> consistsOf(text, TextMethods::isSpace))
            .method("isupper()", (text, args) -> text.equals(upper(text)) && !text.equals(lower(text)))
            .method("join(iterable)", (text, args) -> join(text, args.items(0)))
            .method(
                    "ljust(width, fillchar?)",
                    (text, args) -> text + args.text(1, " ").repeat(room(text, args)))
            .method("lower()", (text, args) -> lower(text))
            .method("lstrip(chars?)", (text, args) -> stripStart(text, stripped(args)))
            .method("partition(sep)", (text, args) -> partition(text, separator(args)))
            .method(
                    "removeprefix(prefix)",
                    (text, args) -> text.startsWith(args.text(0))
                            ? text.substring(args.text(0).length())
                            : text)
            .method(
                    "removesuffix(suffix)",
                    (text, args) -> text.endsWith(args.text(0))
                            ? text.substring(0, text.length() - args.text(0).length())
                            : text)
            .method("replace(old, new, count?)", TextMethods::replace)
            .method("rfind(sub)", (text, args) -> position(text, text.lastIndexOf(args.text(0))))
            .method("rjust(width, fillchar?)", (text, args) -> args.text(1, " ").repeat(room(text, args)) + text)
            .method("rsplit(sep?, maxsplit?)", TextMethods::splitFromEnd)
            .method("rstrip(chars?)", (text, args) -> stripEnd(text, stripped(args)))
            .method("split(sep?, maxsplit?)", (text, args) -> new PyList(split(text, args, UnaryOperator.identity())))
            .method("splitlines()", (text, args) -> new PyList(text.lines().toList()))
            .method("startswith(prefix)", (text, args) -> options(args.get(0)).anyMatch(text::startsWith))
            .method("strip(chars?)", (text, args) -> stripEnd(stripStart(text, stripped(args)), stripped(args)))
            .method("title()", (text, args) -> title(text))
            .method("upper()", (text, args) -> upper(text))
            .method("zfill(width)", (text, args) -> zeroFill(text, args.integer(0)));

    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern SPACES = Pattern.compile("\\s+", Pattern.UNICODE_CHARACTER_CLASS);

    private TextMethods() {}

    private static String lower(String text) {
        Budget.spendOnText(text.length());
        return text.toLowerCase(Locale.ROOT);
    }

    private static String upper(String text) {
        Budget.spendOnText(text.length());
        return text.toUpperCase(Locale.ROOT);
    }

    private static String capitalize(String text) {
        int first = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        return upper(text.substring(0, first)) + lower(text.substring(first));
    }

    private static String title(String text) {
        Budget.spendOnText(text.length());
        return WORD.matcher(text).replaceAll(word -> capitalize(word.group()));
    }

    private static int room(String text, Args args) {
        if (Values.able(args.text(1, " ")).length() != 1) {
            throw Errors.type("The fill must be a single character.");
        }
        Budget.spendOnText(args.integer(0));
        return (int) Math.max(0, args.integer(0) - Values.able(text).length());
    }

    private static String center(String text, Args args) {
        int room = room(text, args);
        // An odd space goes to the left only when the width is odd too.
        int left = room / 2 + (room & args.integer(0) & 1);
        return args.text(1, " ").repeat(left) + text + args.text(1, " ").repeat(room - left);
    }

    private static String zeroFill(String text, int width) {
        int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return text.substring(0, sign) + FormatSpec.apply(text.substring(sign), "0>" + Math.max(1, width - sign));
    }

    private static long count(String text, String part) {
        Budget.spendOnText(text.length());
        return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
    }

    private static Stream<String> options(Object value) {
        return (value instanceof PyTuple tuple ? tuple.items() : List.of(value))
                .stream().map(Values::text);
    }

    private static long position(String text, int offset) {
        return offset < 0 ? -1 : text.codePointCount(0, offset);
    }

    private static long index(String text, String part) {
        if (!text.contains(part)) {
            throw Errors.value(Repr.repr(part) + " is not in the string.");
        }
        return position(text, text.indexOf(part));
    }

    private static boolean consistsOf(String text, IntPredicate kind) {
        return !text.isEmpty() && text.codePoints().allMatch(kind);
    }

    private static boolean isSpace(int point) {
        return Character.isWhitespace(point) || Character.isSpaceChar(point);
    }

    static String join(String separator, List<Object> items) {
        List<String> texts = items.stream().map(Values::text).toList();
        Budget.spendOnText(texts.stream()
                .mapToLong(text -> (long) text.length() + separator.length())
                .sum());
        return String.join(separator, texts);
    }

    private static IntPredicate stripped(Args args) {
        return args.has(0) ? point -> args.text(0).indexOf(point) >= 0 : TextMethods::isSpace;
    }

    private static String stripStart(String text, IntPredicate unwanted) {
        return text.substring(
                text.codePoints().takeWhile(unwanted).map(Character::charCount).sum());
    }

    private static String stripEnd(String text, IntPredicate unwanted) {
        int end = text.length();
        while (end > 0 && unwanted.test(text.codePointBefore(end))) {
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(0, end);
    }

    private static String separator(Args args) {
        if (args.text(0).isEmpty()) {
            throw Errors.value("The separator cannot be empty.");
        }
        return args.text(0);
    }

    private static PyTuple partition(String text, String separator) {
        int start = text.indexOf(separator);
        return start < 0
                ? PyTuple.of(text, "", "")
                : PyTuple.of(text.substring(0, start), separator, text.substring(start + separator.length()));
    }

    private static String replace(String text, Args args) {
        long wanted = args.integer(2, -1) < 0 ? Long.MAX_VALUE : args.integer(2);
        long times = Math.min(wanted, count(text, args.text(0)));
        Budget.spendOnText(text.length() + times * args.text(1).length());
        Matcher found = Pattern.compile(args.text(0), Pattern.LITERAL).matcher(text);
        StringBuilder changed = new StringBuilder();
        for (long done = 0; done < times && found.find(); done++) {
            found.appendReplacement(changed, Matcher.quoteReplacement(args.text(1)));
        }
        return found.appendTail(changed).toString();
    }

    /** Splits the text as {@code turn} shows it, so that {@code rsplit} can be a split of the text backwards. */
    private static List<String> split(String text, Args args, UnaryOperator<String> turn) {
        Budget.spendOnText(text.length());
        int limit = args.integer(1, -1) < 0 ? -1 : args.integer(1) + 1;
        Stream<String> parts = args.has(0)
                ? Stream.of(Pattern.compile(turn.apply(separator(args)), Pattern.LITERAL)
                        .split(turn.apply(text), limit))
                : Stream.of(SPACES.split(stripStart(turn.apply(text), TextMethods::isSpace), limit))
                        .filter(part -> !part.isEmpty());
        return parts.map(turn).toList();
    }

    private static PyList splitFromEnd(String text, Args args) {
        PyList parts = new PyList(
                split(text, args, part -> new StringBuilder(part).reverse().toString()));
        Collections.reverse(parts.items());
        return parts;
    }
}
