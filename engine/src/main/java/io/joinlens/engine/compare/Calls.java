package io.joinlens.engine.compare;

import io.joinlens.engine.chain.Chain;

/** The calls that the two forms are written with. */
record Calls(Chain single, Chain chained) {
    /** Whether the forms have different numbers of calls of this method. */
    boolean differIn(String method) {
        return count(single, method) != count(chained, method);
    }

    /** Whether the method has just two conditions, so that one can speak of "both". */
    boolean arePair(String method) {
        return count(chained, method) == 2;
    }

    private static long count(Chain chain, String method) {
        return chain.steps().stream()
                .filter(step -> step.isOn() && step.name().equals(method))
                .count();
    }
}
