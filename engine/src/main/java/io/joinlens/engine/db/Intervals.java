package io.joinlens.engine.db;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an interval as a duration. As for psycopg, a year has 365 days and a month 30. */
final class Intervals {
    /** PostgreSQL's default style: {@code 1 year 2 mons -3 days +04:05:06.7}. */
    private static final Pattern POSTGRES = Pattern.compile("(?:(?<years>[-+]?\\d+) years? ?)?"
            + "(?:(?<months>[-+]?\\d+) mons? ?)?(?:(?<days>[-+]?\\d+) days? ?)?"
            + "(?:(?<sign>[-+])?(?<hours>\\d+):(?<minutes>\\d+):(?<seconds>[\\d.]+))?");

    /** H2's: {@code INTERVAL '-3 04:05' DAY TO MINUTE}, where the numbers count units from the one named first. */
    private static final Pattern H2 = Pattern.compile("INTERVAL '(?<sign>-)?(?<numbers>[^']+)' (?<unit>\\w+).*");

    private static final List<String> UNITS = List.of("YEAR", "MONTH", "DAY", "HOUR", "MINUTE", "SECOND");
    private static final List<String> GROUPS = List.of("years", "months", "days", "hours", "minutes", "seconds");
    private static final long[] SECONDS = {365 * 86_400, 30 * 86_400, 86_400, 3_600, 60, 1};
    private static final int FIRST_CLOCK_UNIT = 3;

    private Intervals() {}

    /** The duration, or the text itself if it has a form that no duration can hold, such as {@code infinity}. */
    static Object parse(String text) {
        Matcher h2 = H2.matcher(text);
        if (h2.matches()) {
            return ofH2(h2);
        }
        Matcher postgres = POSTGRES.matcher(text);
        return postgres.matches() ? ofPostgres(postgres) : text;
    }

    private static Duration ofH2(Matcher parts) {
        Duration total = Duration.ZERO;
        int unit = UNITS.indexOf(parts.group("unit"));
        for (String number : parts.group("numbers").split("[ :-]", -1)) {
            total = total.plus(count(number, unit++));
        }
        return parts.group("sign") == null ? total : total.negated();
    }

    private static Duration ofPostgres(Matcher parts) {
        Duration total = Duration.ZERO;
        for (int unit = 0; unit < GROUPS.size(); unit++) {
            String number = parts.group(GROUPS.get(unit));
            if (number != null) {
                boolean negative = unit >= FIRST_CLOCK_UNIT && "-".equals(parts.group("sign"));
                total = negative ? total.minus(count(number, unit)) : total.plus(count(number, unit));
            }
        }
        return total;
    }

    private static Duration count(String number, int unit) {
        BigDecimal seconds = new BigDecimal(number).multiply(BigDecimal.valueOf(SECONDS[unit]));
        return Duration.ofSeconds(
                seconds.longValue(),
                seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue());
    }
}
