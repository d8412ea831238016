package io.joinlens.engine.plan;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Something in a plan that costs time and can be mended.
 *
 * @param rule its kind, such as {@code disk-sort}
 * @param headline one sentence on what happens
 * @param detail the figures behind it, and what to do
 * @param millis the time at stake, if the plan has times
 * @param index an index that would help and is not known to exist
 */
public record Finding(
        String rule,
        PlanNode node,
        String headline,
        String detail,
        OptionalDouble millis,
        Optional<IndexAdvice> index) {
    public String message() {
        return headline + " " + detail;
    }
}
