package io.joinlens.engine.queryset;

import io.joinlens.engine.schema.FieldKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A name in a path that takes a part of a date or a time, as in {@code pub_date__year}. */
public enum Transform {
    YEAR,
    ISO_YEAR,
    QUARTER,
    MONTH,
    WEEK,
    DAY,
    WEEK_DAY,
    ISO_WEEK_DAY,
    HOUR,
    MINUTE,
    SECOND,
    DATE,
    TIME;

    /** The transforms of a value of this kind. */
    public static List<Transform> of(FieldKind kind) {
        return switch (kind) {
            case DATE -> List.copyOf(EnumSet.range(YEAR, ISO_WEEK_DAY));
            case TIME -> List.copyOf(EnumSet.range(HOUR, SECOND));
            case DATE_TIME -> List.of(values());
            default -> List.of();
        };
    }

    public static Optional<Transform> named(FieldKind kind, String keyword) {
        return of(kind).stream().filter(part -> part.keyword().equals(keyword)).findFirst();
    }

    /** The name in a path. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public FieldKind result() {
        return this == DATE ? FieldKind.DATE : this == TIME ? FieldKind.TIME : FieldKind.INTEGER;
    }
}
