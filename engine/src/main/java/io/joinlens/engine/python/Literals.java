package io.joinlens.engine.python;

import io.joinlens.engine.source.FloatText;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes Java values as the Python source that gives them. */
public final class Literals {
    private Literals() {}

    /** Strings get double quotes. Dates, decimals and the like become calls: {@code date(2008, 6, 1)}. */
    public static String of(@Nullable Object value) {
        if (value == null) {
            return "None";
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        } else if (value instanceof String text) {
            return quoted(text, '"', false);
        } else if (value instanceof Double number) {
            return Double.isFinite(number) ? FloatText.of(number) : "float(" + of(FloatText.of(number)) + ")";
        } else if (value instanceof BigDecimal decimal) {
            return "Decimal(" + of(decimal.toString()) + ")";
        } else if (value instanceof Number) {
            return value.toString();
        } else if (value instanceof UUID) {
            return "UUID(" + of(value.toString()) + ")";
        } else if (value instanceof byte[] bytes) {
            return "b" + quoted(new String(bytes, StandardCharsets.ISO_8859_1), '"', true);
        } else if (value instanceof List<?> list) {
            return list.stream().map(Literals::of).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> of(entry.getKey()) + ": " + of(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return temporal(value);
    }

    private static String temporal(Object value) {
        if (value instanceof LocalDate date) {
            return "date(" + day(date) + ")";
        } else if (value instanceof LocalTime time) {
            return "time(" + clock(time) + ")";
        } else if (value instanceof LocalDateTime moment) {
            return "datetime(" + dayAndClock(moment) + ")";
        } else if (value instanceof OffsetDateTime moment) {
            int offset = moment.getOffset().getTotalSeconds();
            String zone = offset == 0 ? "timezone.utc" : "timezone(timedelta(seconds=" + offset + "))";
            return "datetime(" + dayAndClock(moment.toLocalDateTime()) + ", tzinfo=" + zone + ")";
        } else if (value instanceof Duration duration) {
            return timedelta(duration);
        }
        throw new IllegalArgumentException(
                "Python has no literal for a " + value.getClass().getName());
    }

    private static String dayAndClock(LocalDateTime moment) {
        return day(moment.toLocalDate()) + ", " + clock(moment.toLocalTime());
    }

    private static String day(LocalDate date) {
        return date.getYear() + ", " + date.getMonthValue() + ", " + date.getDayOfMonth();
    }

    private static String clock(LocalTime time) {
        int micros = time.getNano() / 1000;
        String seconds = time.getSecond() == 0 && micros == 0 ? "" : ", " + time.getSecond();
        return time.getHour() + ", " + time.getMinute() + seconds + (micros == 0 ? "" : ", " + micros);
    }

    private static String timedelta(Duration duration) {
        Duration size = duration.abs();
        List<String> units = List.of("days", "hours", "minutes", "seconds", "microseconds");
        long[] amounts = {
            size.toDays(), size.toHoursPart(), size.toMinutesPart(), size.toSecondsPart(), size.toNanosPart() / 1000
        };
        StringJoiner arguments = new StringJoiner(", ", "timedelta(", ")").setEmptyValue("timedelta(0)");
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] != 0) {
                arguments.add(units.get(i) + "=" + (duration.isNegative() ? -amounts[i] : amounts[i]));
            }
        }
        return arguments.toString();
    }

    /** A string as Python's {@code repr()} writes it. */
    public static String repr(String text) {
        return quoted(text, text.contains("'") && !text.contains("\"") ? '"' : '\'', false);
    }

    private static String quoted(String text, char quote, boolean asciiOnly) {
        return quote + escaped(text, quote, asciiOnly) + quote;
    }

    static String escaped(String text, char quote, boolean asciiOnly) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == quote || c == '\\') {
                out.append('\\').append((char) c);
            } else if (c == '\n' || c == '\r' || c == '\t') {
                out.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            } else if (isPrintable(c) && (!asciiOnly || c < 0x80)) {
                out.appendCodePoint(c);
            } else {
                out.append(
                        c < 0x100
                                ? "\\x%02x".formatted(c)
                                : c < 0x10000 ? "\\u%04x".formatted(c) : "\\U%08x".formatted(c));
            }
        });
        return out.toString();
    }

    private static boolean isPrintable(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED -> false;
            default -> codePoint == ' ' || !Character.isSpaceChar(codePoint);
        };
    }
}
