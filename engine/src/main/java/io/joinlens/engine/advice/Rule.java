package io.joinlens.engine.advice;

import java.util.List;
import java.util.Locale;

/** What JoinLens looks for: first what makes a result wrong, then what makes it slow. */
public enum Rule {
    IMPOSSIBLE_FILTER("No row can match"),
    SPLIT_FILTER("Chained filters join twice"),
    SPLIT_EXCLUDE("The conditions need not meet in one row"),
    STICKY_FILTER("The filter reuses the manager's join"),
    NULL_IN_EXCLUSION("A NULL empties NOT IN"),
    AGGREGATE_FAN_OUT("A join inflates an aggregate"),
    DUPLICATE_ROWS("Objects are repeated"),
    ORDERING_SPLITS_ROWS("The ordering adds rows"),
    UNORDERED_SLICE("The slice has no ordering"),
    N_PLUS_ONE("One query for each row"),
    DEFERRED_LOAD("A deferred field is loaded for each row"),
    PREFETCH_BYPASSED("The prefetch is passed by"),
    UNUSED_LOADING("Prefetched rows are never read"),
    COUNT_BY_LOADING("Rows are loaded only to be counted");

    private final String title;

    Rule(String title) {
        this.title = title;
    }

    /** The name in reports, such as {@code n-plus-one}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    List<Observation> find(Inquiry inquiry) {
        return switch (this) {
            case IMPOSSIBLE_FILTER -> ImpossibleFilter.find(inquiry);
            case SPLIT_FILTER -> SplitFilter.find(inquiry);
            case SPLIT_EXCLUDE -> SplitExclude.find(inquiry);
            case STICKY_FILTER -> StickyFilter.find(inquiry);
            case NULL_IN_EXCLUSION -> NullInExclusion.find(inquiry);
            case AGGREGATE_FAN_OUT -> AggregateFanOut.find(inquiry);
            case DUPLICATE_ROWS -> DuplicateRows.find(inquiry);
            case ORDERING_SPLITS_ROWS -> OrderingSplitsRows.find(inquiry);
            case UNORDERED_SLICE -> UnorderedSlice.find(inquiry);
            case N_PLUS_ONE -> NPlusOne.find(inquiry);
            case DEFERRED_LOAD -> DeferredLoad.find(inquiry);
            case PREFETCH_BYPASSED -> PrefetchBypassed.find(inquiry);
            case UNUSED_LOADING -> UnusedLoading.find(inquiry);
            case COUNT_BY_LOADING -> CountByLoading.find(inquiry);
        };
    }
}
