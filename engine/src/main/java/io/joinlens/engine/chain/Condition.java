package io.joinlens.engine.chain;

import java.util.List;

/** What a filter asks, apart from how it is written: as keywords, as {@code Q} objects or with operators. */
public sealed interface Condition {
    /** {@code key=value}, where the key is a path with its lookup and the value is Python code. */
    record Comparison(String key, String value) implements Condition {}

    /** Anything that has no editor of its own, such as a variable or {@code **options}. */
    record Code(String source) implements Condition {}

    /** {@code Q()}, which Django ignores. It holds the place of a condition that is still to be chosen. */
    record Blank() implements Condition {}

    record Group(Connector connector, boolean negated, List<Condition> members) implements Condition {
        public Group {
            members = List.copyOf(members);
        }

        /** A group that has its first condition and a place for the second, since no group of one can be written. */
        public static Group startedWith(Connector connector, Condition first) {
            return new Group(connector, false, List.of(first, new Blank()));
        }

        public static Group not(Condition condition) {
            return new Group(Connector.ALL, true, List.of(condition));
        }

        Group with(List<Condition> others) {
            return new Group(connector, negated, others);
        }
    }

    /** How many members of a group must hold. */
    enum Connector {
        ALL("&"),
        ANY("|"),
        ODD("^");

        final String symbol;

        Connector(String symbol) {
            this.symbol = symbol;
        }
    }
}
