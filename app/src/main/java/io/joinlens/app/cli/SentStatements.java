package io.joinlens.app.cli;

import io.joinlens.engine.db.Cancellation;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.db.LoggedQuery;
import io.joinlens.engine.db.Repeats;
import io.joinlens.engine.db.Request;
import io.joinlens.engine.db.Savepoint;
import io.joinlens.engine.db.Status;
import io.joinlens.engine.db.Transaction;
import io.joinlens.engine.python.Stmt;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.queryset.Step;
import io.joinlens.engine.script.Preview;
import io.joinlens.engine.script.ScriptRun;
import io.joinlens.engine.script.Scripts;
import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The statements that a script sends, one of each that differ in more than their values.
 *
 * @param error what ended the script early
 */
record SentStatements(List<Request> distinct, @Nullable SourceException error) {
    /** Runs the script and undoes it, unless it is one query, whose SQL is known without running anything. */
    static SentStatements of(String text, Scripts scripts, Transaction transaction) {
        Optional<Request> lone = loneQuery(text, scripts, transaction.database());
        if (lone.isPresent()) {
            return new SentStatements(List.of(lone.get()), null);
        }
        Savepoint before = transaction.savepoint();
        ScriptRun run = scripts.run(text, transaction);
        before.rollback();
        List<LoggedQuery> firsts =
                Repeats.of(run.queries()).stream().map(Repeats::first).toList();
        boolean heldBack = firsts.stream().anyMatch(SentStatements::isHeldBack);
        return new SentStatements(
                firsts.stream()
                        .filter(query ->
                                query.status() == Status.OK || query.status() == Status.TIMED_OUT || isHeldBack(query))
                        .map(LoggedQuery::request)
                        .toList(),
                heldBack ? null : run.error());
    }

    /** Whether the script's last statement is this code, so that nothing is done with its rows. */
    private static boolean endsWith(String text, Span code) {
        List<Stmt> statements = SyntaxTree.parse(text).body();
        return statements.get(statements.size() - 1) instanceof Stmt.Evaluate last
                && last.value().span().equals(code);
    }

    private static boolean isHeldBack(LoggedQuery query) {
        return query.status() == Status.NOT_RUN && query.request().write();
    }

    /** A script is one query if the first statement that it tries to send is that of its last line. */
    private static Optional<Request> loneQuery(String text, Scripts scripts, Database database) {
        if (!(scripts.preview(text) instanceof Preview.Compiled last)
                || last.write()
                || !endsWith(text, last.span())
                || last.queryset().steps().stream().anyMatch(Step.PrefetchRelated.class::isInstance)) {
            return Optional.empty();
        }
        Optional<Request> query = Optional.ofNullable(last.reading().statement())
                .map(tree -> Request.of(database.dialect().render(tree)));
        List<String> tried = new ArrayList<>();
        try (Transaction dry = database.begin(new Cancellation())) {
            scripts.run(text, dry.wrap((request, next) -> {
                tried.add(request.statement().text());
                throw new SourceException("NotSent", "Only the statement's text is wanted.", request.span());
            }));
        }
        return query.filter(request ->
                tried.isEmpty() || tried.equals(List.of(request.statement().text())));
    }
}
