package io.joinlens.engine.schema;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Django's field classes. Each knows the class it extends, since the type of an expression depends on that. */
public enum FieldKind {
    INTEGER("IntegerField", null),
    SMALL_INTEGER("SmallIntegerField", INTEGER),
    BIG_INTEGER("BigIntegerField", INTEGER),
    POSITIVE_INTEGER("PositiveIntegerField", INTEGER),
    POSITIVE_SMALL_INTEGER("PositiveSmallIntegerField", SMALL_INTEGER),
    POSITIVE_BIG_INTEGER("PositiveBigIntegerField", BIG_INTEGER),
    AUTO("AutoField", INTEGER),
    SMALL_AUTO("SmallAutoField", SMALL_INTEGER),
    BIG_AUTO("BigAutoField", BIG_INTEGER),
    FLOAT("FloatField", null),
    DECIMAL("DecimalField", null),
    BOOLEAN("BooleanField", null),
    CHAR("CharField", null),
    EMAIL("EmailField", CHAR),
    SLUG("SlugField", CHAR),
    URL("URLField", CHAR),
    TEXT("TextField", null),
    DATE("DateField", null),
    DATE_TIME("DateTimeField", DATE),
    TIME("TimeField", null),
    DURATION("DurationField", null),
    UUID("UUIDField", null),
    JSON("JSONField", null),
    BINARY("BinaryField", null),
    IP_ADDRESS("GenericIPAddressField", null),
    ARRAY("ArrayField", null),
    /** A column or an expression of which nothing more is known. */
    OTHER("Field", null);

    private final String className;
    private final @Nullable FieldKind parent;

    FieldKind(String className, @Nullable FieldKind parent) {
        this.className = className;
        this.parent = parent;
    }

    /** The kind of a Django class such as {@code CharField}. */
    public static Optional<FieldKind> ofClass(String className) {
        return Arrays.stream(values())
                .filter(kind -> kind.className.equals(className))
                .findFirst();
    }

    public String className() {
        return className;
    }

    /** Whether this is {@code other} or extends it. As in Django, a {@code DATE_TIME} is a {@code DATE}. */
    public boolean isA(FieldKind other) {
        return this == other || other == OTHER || (parent != null && parent.isA(other));
    }

    public boolean isText() {
        return isA(CHAR) || this == TEXT;
    }

    public boolean isNumber() {
        return isA(INTEGER) || this == FLOAT || this == DECIMAL;
    }

    /** The size of an integer of this kind. */
    public int bits() {
        return isA(SMALL_INTEGER) ? Short.SIZE : isA(BIG_INTEGER) ? Long.SIZE : Integer.SIZE;
    }

    /** Whether the database gives new rows their value. */
    public boolean isAutomatic() {
        return this == AUTO || this == SMALL_AUTO || this == BIG_AUTO;
    }
}
