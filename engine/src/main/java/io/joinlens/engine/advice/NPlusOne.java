package io.joinlens.engine.advice;

import io.joinlens.engine.db.Cause;
import io.joinlens.engine.script.trace.Evaluation;
import io.joinlens.engine.source.Span;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A relation is loaded for one object after another, where one join or one prefetch would do for all. */
final class NPlusOne {
    private NPlusOne() {}

    /** One finding for each queryset, so that its fix takes every load of its rows away. */
    static List<Observation> find(Inquiry inquiry) {
        return Stream.concat(loads(inquiry).stream().map(loads -> observe(inquiry, loads)), SpeltOutLoad.find(inquiry))
                .toList();
    }

    static Collection<List<Evaluation>> loads(Inquiry inquiry) {
        return inquiry.perObject(Cause.Kind.LAZY_LOAD, Cause.Kind.RELATED_MANAGER);
    }

    private static Observation observe(Inquiry inquiry, List<Evaluation> loads) {
        List<String> attributes = loads.stream()
                .map(load -> Words.attribute(load.cause()))
                .distinct()
                .toList();
        String message = Words.list(attributes.stream()) + (attributes.size() == 1 ? " is" : " are each")
                + " loaded with one query for each row. That is " + Words.share(loads, inquiry.run()) + ".";
        boolean toMany = loads.stream().anyMatch(load -> load.cause().kind() == Cause.Kind.RELATED_MANAGER);
        Function<Boolean, Proposal> loading = joins -> Proposal.savingQueries(
                toMany ? "Prefetch the related rows" : "Load them with the rows",
                () -> new LoadingPlan(inquiry, joins).edits(loads));
        List<Span> related = Stream.concat(
                        Stream.of(loads.get(0).cause().path().queryset()),
                        loads.stream().skip(1).map(Evaluation::site))
                .toList();
        return Observation.at(loads.get(0).site(), message, loading.apply(true), loading.apply(false))
                .alsoAt(related);
    }
}
