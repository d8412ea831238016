package io.joinlens.engine.vocabulary;

import java.util.List;
import java.util.Optional;

/** The Django classes that scripts call to make conditions, expressions and their parts. */
public final class Constructors {
    private static final Table<Object> TABLE = new Table<>();

    static {
        AggregateFunctions.addTo(TABLE);
        BasicExpressions.addTo(TABLE);
        Conditions.addTo(TABLE);
        ScalarFunctions.addTo(TABLE);
        DateFunctions.addTo(TABLE);
        WindowFunctions.addTo(TABLE);
        RawExpressions.addTo(TABLE);
    }

    private Constructors() {}

    /** Every name, in the order for menus. */
    public static List<Signature> signatures() {
        return TABLE.signatures();
    }

    public static Optional<Signature> signature(String name) {
        return TABLE.signature(name);
    }

    /**
     * Calls one of the {@link #signatures()}.
     *
     * @return an {@link Expression}, a {@link FieldType}, a {@link Frame} or a {@link Prefetch}
     * @throws SourceException where Django refuses the arguments
     */
    public static Object create(String name, Arguments arguments) {
        return TABLE.call(name, arguments);
    }
}
