package io.joinlens.engine.compare;

import io.joinlens.engine.compile.Query;
import io.joinlens.engine.db.Tally;
import io.joinlens.engine.db.Transaction;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.queryset.Q;
import io.joinlens.engine.queryset.Step;
import io.joinlens.engine.source.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What the two forms give with the rows that the database has now.
 *
 * @param objects how their objects differ, unless that was not asked or their rows are not simply objects
 */
public record Outcome(Tally single, Tally chained, @Nullable Unshared objects) {
    /**
     * Objects that only one form finds.
     *
     * @param added by the chained form alone
     * @param dropped by the single form alone
     */
    public record Unshared(long added, long dropped) {}

    static Outcome count(Variants variants, Transaction transaction) {
        Query single = variants.single().compiled().query();
        Query chained = variants.chained().compiled().query();
        Tally singleRows = Tally.of(single, transaction);
        if (!variants.mayDiffer()) {
            return new Outcome(
                    singleRows,
                    variants.single().sql().equals(variants.chained().sql())
                            ? singleRows
                            : Tally.of(chained, transaction),
                    null);
        }
        Tally chainedRows = Tally.of(chained, transaction);
        if (!givesPlainObjects(single) || !givesPlainObjects(chained)) {
            return new Outcome(singleRows, chainedRows, null);
        }
        long added = countOnlyIn(chained, single, transaction);
        return new Outcome(
                singleRows, chainedRows, new Unshared(added, singleRows.distinct() + added - chainedRows.distinct()));
    }

    /** With an annotation, the same objects may come back with other values; a slice may pick others each time. */
    private static boolean givesPlainObjects(Query query) {
        return query.rows().objects() != null
                && query.model().primaryKey().size() == 1
                && query.annotations().isEmpty()
                && !query.isSliced()
                && !query.isSetOperation()
                && !query.hasDistinctFields()
                && !query.isLocking();
    }

    private static long countOnlyIn(Query query, Query other, Transaction transaction) {
        Query only = Query.of(query.model(), transaction.database().zone())
                .then(new Step.Filter(keyIn(query), Origin.NONE))
                .then(new Step.Filter(keyIn(other).not(), Origin.NONE));
        return Tally.of(only, transaction).rows();
    }

    private static Q keyIn(Query query) {
        return Q.of(NamePath.of("pk__in"), query.querySet());
    }

    Sentence describe(Noun noun) {
        if (objects == null) {
            return Sentence.of(
                    single.rows() == chained.rows()
                            ? "Here both give " + Noun.ROW.counted(single.rows()) + "."
                            : "Here chaining gives " + Noun.ROW.counted(chained.rows()) + " instead of "
                                    + String.format(Locale.US, "%,d", single.rows()) + ".");
        }
        long repeats = (chained.rows() - chained.distinct()) - (single.rows() - single.distinct());
        List<String> changes = new ArrayList<>();
        change("adds", objects.added(), Math.max(0, repeats), noun).ifPresent(changes::add);
        change("loses", objects.dropped(), Math.max(0, -repeats), noun).ifPresent(changes::add);
        if (changes.isEmpty()) {
            return Sentence.of(
                    single.rows() == 0
                            ? "Here neither finds any " + noun.one() + "."
                            : "Here both happen to find the same " + noun.counted(single.distinct()) + ".");
        }
        return Sentence.of("Here chaining " + String.join(", and ", changes) + ".");
    }

    private static Optional<String> change(String verb, long objects, long repeats, Noun noun) {
        StringJoiner what = new StringJoiner(" and ", verb + " ", "");
        if (objects > 0) {
            what.add(noun.counted(objects));
        }
        if (repeats > 0) {
            what.add(new Noun("repeated row").counted(repeats));
        }
        return objects > 0 || repeats > 0 ? Optional.of(what.toString()) : Optional.empty();
    }
}
