package io.joinlens.app.document;

import io.joinlens.app.theme.AliasColours;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.db.Extent;
import io.joinlens.engine.db.Placeholders;
import io.joinlens.engine.db.PlainSql;
import io.joinlens.engine.db.Request;
import io.joinlens.engine.schema.Schema;
import io.joinlens.engine.script.Preview;
import io.joinlens.engine.script.Scripts;
import io.joinlens.engine.source.SourceException;
import io.joinlens.engine.source.Span;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * One tab's script and all that follows from it. The panes observe it and send it text edits, and know nothing of each
 * other. The preview follows each edit at once; on a sample a run follows too, and elsewhere only when asked.
 */
public final class ScriptDocument {
    static final Extent FIRST_ROWS = Extent.first(1000);

    private static final Schema NO_MODELS = Schema.of(List.of());
    private static final Duration TYPING_PAUSE = Duration.millis(120);

    private final ScriptText text;
    private final Language language;
    private final ReadOnlyObjectWrapper<@Nullable Database> database = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Preview> preview = new ReadOnlyObjectWrapper<>(new Preview.NoQuery());
    private final ReadOnlyObjectWrapper<@Nullable CompiledScript> compiled = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<@Nullable SourceException> error = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable FinishedRun> run = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable String> interruption = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable StepCounts> stepCounts = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<@Nullable String> selectedAlias = new SimpleObjectProperty<>();
    private final ObjectProperty<Span> selectedSource = new SimpleObjectProperty<>(Span.NONE);
    private final ObjectProperty<@Nullable Request> chosenStatement = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Integer> budget = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Rival> rival = new SimpleObjectProperty<>();
    private final RunHistory history = new RunHistory();
    private final List<Consumer<Span>> revealers = new ArrayList<>();
    private final List<Runnable> cleanUps = new ArrayList<>();
    private final Jobs jobs = new Jobs();
    private final Job running = jobs.add();
    private final Job counting = jobs.add();
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private final Subscription connection;
    private final ScriptFindings findings;
    private Scripts scripts = new Scripts(NO_MODELS, ZoneOffset.UTC);

    public ScriptDocument(String initialText, ObservableValue<@Nullable Database> currentDatabase) {
        this(initialText, Language.PYTHON, currentDatabase);
    }

    public ScriptDocument(String initialText, Language language, ObservableValue<@Nullable Database> currentDatabase) {
        this.language = language;
        text = new ScriptText(initialText);
        pause.setOnFinished(event -> run(false));
        budget.subscribe((was, is) -> {
            if (isLive() && !stale.get()) {
                run(false);
            }
        });
        // Invalidation comes before change, so the panes that watch the text find the preview up to date.
        text.property().addListener((InvalidationListener) changed -> followText());
        findings = new ScriptFindings(this);
        connection = currentDatabase.subscribe(this::switchTo);
    }

    public ScriptText text() {
        return text;
    }

    public Language language() {
        return language;
    }

    public boolean isSql() {
        return language == Language.SQL;
    }

    /** The database, which is absent while the first connection is being made and if that failed. */
    public @Nullable Database database() {
        return database.get();
    }

    public ReadOnlyObjectProperty<@Nullable Database> databaseProperty() {
        return database.getReadOnlyProperty();
    }

    public Schema schema() {
        Database current = database();
        return current == null ? NO_MODELS : current.schema();
    }

    public Scripts scripts() {
        return scripts;
    }

    /** Whether statements may be sent without being asked for, as they may to a small sample. */
    public boolean isLive() {
        Database current = database();
        return current != null && current.isLive();
    }

    /** What the current text comes to without a database. */
    public ReadOnlyObjectProperty<Preview> previewProperty() {
        return preview.getReadOnlyProperty();
    }

    /** The current text's query, or the last good one while the text has an error. */
    public ReadOnlyObjectProperty<@Nullable CompiledScript> compiledProperty() {
        return compiled.getReadOnlyProperty();
    }

    /** Whether the text has an error, so that what is shown belongs to an earlier one. */
    public ReadOnlyBooleanProperty staleProperty() {
        return stale.getReadOnlyProperty();
    }

    /** What is wrong with the current text, found by its preview or its run. */
    public ReadOnlyObjectProperty<@Nullable SourceException> errorProperty() {
        return error.getReadOnlyProperty();
    }

    public AliasColours colours() {
        CompiledScript current = compiled.get();
        return current == null ? AliasColours.NONE : current.colours();
    }

    /** The table alias that every pane marks. */
    public ObjectProperty<@Nullable String> selectedAliasProperty() {
        return selectedAlias;
    }

    /** The range of the text that the code and its card mark, until the next edit. */
    public ObjectProperty<Span> selectedSourceProperty() {
        return selectedSource;
    }

    /** What to explain in place of the script's query: a SQL tab's statement, or one picked from the log. */
    public ObjectProperty<@Nullable Request> chosenStatementProperty() {
        return chosenStatement;
    }

    /** The most statements that a run may send, if there is a limit. */
    public ObjectProperty<@Nullable Integer> budgetProperty() {
        return budget;
    }

    /** What Compare shows beside the script, in place of its single and chained forms. */
    public ObjectProperty<@Nullable Rival> rivalProperty() {
        return rival;
    }

    /** Turns to Compare, even if it holds this rival already. */
    public void compareWith(Rival other) {
        rival.set(null);
        rival.set(other);
    }

    /** Shows this rewrite of the script beside it. */
    public void previewFix(String rewritten) {
        compareWith(new Rival("Fix", rewritten, null, true));
    }

    public ScriptFindings findings() {
        return findings;
    }

    public RunHistory history() {
        return history;
    }

    /** Asks for a range of the text to be selected in the code. */
    public void reveal(Span span) {
        if (span.isKnown() && span.end() <= text.get().length()) {
            revealers.forEach(revealer -> revealer.accept(span));
        }
    }

    public void onReveal(Consumer<Span> revealer) {
        revealers.add(revealer);
    }

    /** The last run on this database. */
    public ReadOnlyObjectProperty<@Nullable FinishedRun> runProperty() {
        return run.getReadOnlyProperty();
    }

    /** Why the latest run did not finish, if it did not: it was cancelled, or memory ran out. */
    public ReadOnlyObjectProperty<@Nullable String> interruptionProperty() {
        return interruption.getReadOnlyProperty();
    }

    /** The last counts, which tell the text that they belong to. */
    public ReadOnlyObjectProperty<@Nullable StepCounts> stepCountsProperty() {
        return stepCounts.getReadOnlyProperty();
    }

    /** What runs texts as this tab does, unless there is no database. */
    public Optional<Runner> runner() {
        return Optional.ofNullable(database()).map(target -> new Runner(target, scripts, language, budget.get()));
    }

    public void run() {
        run(true);
    }

    private void run(boolean asked) {
        String source = text.get();
        pause.stop();
        interruption.set(null);
        runner().ifPresent(runner -> running.start(
                cancellation -> new FinishedRun(source, runner.run(source, FIRST_ROWS, cancellation)),
                finished -> finish(finished, asked),
                interruption::set));
        if (isLive()) {
            countSteps();
        }
    }

    /**
     * Runs the last run's text again for so many rows. Going on from where it stopped would keep a transaction open
     * while the user reads, and skipping the rows that were read could lose or repeat some.
     */
    public void readUpTo(int rows) {
        FinishedRun last = run.get();
        if (last != null) {
            interruption.set(null);
            runner().ifPresent(runner -> running.start(
                    cancellation ->
                            new FinishedRun(last.text(), runner.run(last.text(), Extent.first(rows), cancellation)),
                    finished -> finish(finished, false),
                    interruption::set));
        }
    }

    /** Counts the rows that are left after each step. */
    public void countSteps() {
        Database target = database();
        CompiledScript script = compiled.get();
        if (target != null && script != null && !stale.get()) {
            counting.start(
                    cancellation -> StepCounts.count(script, target, cancellation), stepCounts::set, interruption::set);
        }
    }

    /** A kind of background work that counts as this script's: it shows as progress, and is cancelled with the rest. */
    public Job newJob() {
        return jobs.add();
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return jobs.busyProperty();
    }

    public void cancel() {
        pause.stop();
        jobs.abort();
    }

    /** RichTextFX keeps a text area reachable, and its whole window with it, until it is disposed of here. */
    public void onClose(Runnable cleanUp) {
        cleanUps.add(cleanUp);
    }

    public void close() {
        connection.unsubscribe();
        pause.stop();
        jobs.cancel();
        cleanUps.forEach(Runnable::run);
        cleanUps.clear();
    }

    private void switchTo(@Nullable Database next) {
        jobs.cancel();
        scripts = next == null ? new Scripts(NO_MODELS, ZoneOffset.UTC) : new Scripts(next.schema(), next.zone());
        run.set(null);
        stepCounts.set(null);
        rival.set(null);
        history.clear();
        compiled.set(null);
        database.set(next);
        followText();
        // Nobody is typing, so there is no pause to wait for.
        if (pause.getStatus() == Animation.Status.RUNNING) {
            run(false);
        }
    }

    private void followText() {
        String source = text.get();
        selectedSource.set(Span.NONE);
        chosenStatement.set(null);
        if (rival.get() != null && rival.get().isFix()) {
            rival.set(null);
        }
        Preview next = preview(source);
        if (!(next instanceof Preview.Failed)) {
            compiled.set(next instanceof Preview.Compiled query ? CompiledScript.of(source, query) : null);
            dropLostSelection();
        }
        stale.set(next instanceof Preview.Failed);
        updateError(next);
        preview.set(next);
        interruption.set(null);
        pause.stop();
        if (isLive()) {
            running.cancel();
            counting.cancel();
            // SQL with placeholders can be explained but not run.
            if (!stale.get() && (!isSql() || Placeholders.in(source).isEmpty())) {
                pause.play();
            }
        }
    }

    private Preview preview(String source) {
        Database target = database();
        if (target == null) {
            return new Preview.NoQuery();
        } else if (!isSql()) {
            return scripts.preview(source);
        }
        try {
            chosenStatement.set(PlainSql.request(source, target.dialect()).orElse(null));
            return new Preview.NoQuery();
        } catch (SourceException refused) {
            return new Preview.Failed(refused);
        }
    }

    private void dropLostSelection() {
        String alias = selectedAlias.get();
        if (alias != null && !colours().isColoured(alias)) {
            selectedAlias.set(null);
        }
    }

    private void finish(FinishedRun finished, boolean asked) {
        history.add(finished, asked);
        run.set(finished);
        updateError(preview.get());
    }

    private void updateError(Preview current) {
        FinishedRun last = run.get();
        if (current instanceof Preview.Failed failed) {
            error.set(failed.error());
        } else {
            error.set(
                    last != null && last.text().equals(text.get()) ? last.run().error() : null);
        }
    }
}
