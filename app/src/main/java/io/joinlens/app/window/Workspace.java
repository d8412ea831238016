package io.joinlens.app.window;

import io.joinlens.app.document.Failures;
import io.joinlens.app.document.Language;
import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.document.ScriptText;
import io.joinlens.app.export.Exporter;
import io.joinlens.app.store.AtomicFile;
import io.joinlens.engine.db.Database;
import io.joinlens.engine.python.PastedText;
import io.joinlens.engine.python.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The open scripts, of which there is always at least one. No text is dropped without the user's word. */
final class Workspace implements Exporter {
    private static final Pattern SCRIPT_FILE = Pattern.compile("(?i).*\\.(?:py|sql)");

    private final ObservableList<OpenScript> scripts = FXCollections.observableArrayList();
    private final ObjectProperty<OpenScript> selected = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Notice> notice = new SimpleObjectProperty<>();
    private final ObservableValue<@Nullable Database> database;
    private final Dialogs dialogs;
    private final Executor disk;
    private BiConsumer<Path, Runnable> otherFiles = (file, asScript) -> asScript.run();

    /** The executor {@code disk} must keep its tasks in order, so that the last save of a file wins. */
    Workspace(ObservableValue<@Nullable Database> database, Dialogs dialogs, Executor disk) {
        this.database = database;
        this.dialogs = dialogs;
        this.disk = disk;
        addUntitled("");
    }

    ObservableList<OpenScript> scripts() {
        return scripts;
    }

    ObjectProperty<OpenScript> selectedProperty() {
        return selected;
    }

    OpenScript selected() {
        return selected.get();
    }

    ObjectProperty<@Nullable Notice> noticeProperty() {
        return notice;
    }

    /** Whether there is only the empty tab of the start. */
    boolean isUntouched() {
        ScriptText text = selected().document().text();
        return scripts.size() == 1
                && selected().file().isEmpty()
                && text.get().isEmpty()
                && !text.canUndoProperty().get();
    }

    void addUntitled(String text) {
        addUntitled(text, Language.PYTHON);
    }

    void addSql(String statement) {
        addUntitled(statement, Language.SQL);
    }

    /** Opens a script that stays on a database of its own, whatever the window connects to. */
    OpenScript addOn(ObservableValue<@Nullable Database> own, String stem, String text) {
        return add(freeName(stem, Language.PYTHON), text, own);
    }

    /** The database of the selected tab. */
    ObservableValue<@Nullable Database> databaseInView() {
        return selected.flatMap(script -> script.document().databaseProperty());
    }

    private void addUntitled(String text, Language language) {
        add(freeName("untitled", language), text);
    }

    private String freeName(String stem, Language language) {
        Set<String> taken = scripts.stream().map(OpenScript::name).collect(Collectors.toSet());
        String name = stem + language.extension();
        for (int number = 2; taken.contains(name); number++) {
            name = stem + "-" + number + language.extension();
        }
        return name;
    }

    /** Opens text in a tab, which takes the place of a lone tab that was never used. */
    OpenScript open(String name, String text) {
        List<OpenScript> unused = isUntouched() ? List.copyOf(scripts) : List.of();
        OpenScript script = add(name, text);
        unused.forEach(this::remove);
        return script;
    }

    void open(List<Path> files) {
        for (Path given : files) {
            Path file = given.toAbsolutePath().normalize();
            Runnable asScript = () -> onDisk(
                    "Could not open " + file + ".",
                    () -> PastedText.clean(SourceText.read(file)),
                    text -> show(file, text));
            if (SCRIPT_FILE.matcher(file.toString()).matches()) {
                asScript.run();
            } else {
                otherFiles.accept(file, asScript);
            }
        }
    }

    /** Gives files that are not named as scripts to another opener, with what opens one as a script after all. */
    void offerOtherFilesTo(BiConsumer<Path, Runnable> opener) {
        otherFiles = opener;
    }

    void chooseAndOpen() {
        open(dialogs.chooseFilesToOpen());
    }

    void save(OpenScript script, Runnable whenSaved) {
        script.file().or(() -> dialogs.chooseFileToSave(script.name())).ifPresent(to -> write(script, to, whenSaved));
    }

    void saveAs(OpenScript script) {
        dialogs.chooseFileToSave(script.name()).ifPresent(to -> write(script, to, () -> {}));
    }

    Optional<Path> chooseFileToSave(String suggestedName) {
        return dialogs.chooseFileToSave(suggestedName);
    }

    @Override
    public void export(String suggestedName, Callable<byte[]> content) {
        dialogs.chooseFileToSave(suggestedName)
                .ifPresent(file -> onDisk(
                        "Could not export " + file + ".",
                        () -> {
                            AtomicFile.write(file, content.call());
                            return "";
                        },
                        written -> notice.set(null)));
    }

    void close(OpenScript script) {
        whenSafeToLose(script, () -> remove(script));
    }

    /** Asks about each unsaved script in turn, and goes on only if none is cancelled and no save fails. */
    void whenSafeToQuit(Runnable quit) {
        askAboutEach(List.copyOf(scripts), quit);
    }

    void selectNeighbour(int offset) {
        selected.set(scripts.get(Math.floorMod(scripts.indexOf(selected()) + offset, scripts.size())));
    }

    private OpenScript add(String name, String text) {
        return add(name, text, database);
    }

    private OpenScript add(String name, String text, ObservableValue<@Nullable Database> target) {
        OpenScript script = new OpenScript(name, new ScriptDocument(text, Language.ofFile(name), target));
        scripts.add(script);
        selected.set(script);
        return script;
    }

    private void show(Path file, String text) {
        scripts.stream()
                .filter(script -> script.file().equals(Optional.of(file)))
                .findFirst()
                .ifPresentOrElse(
                        selected::set,
                        () -> open(String.valueOf(file.getFileName()), text).storedIn(file, text));
    }

    private void remove(OpenScript script) {
        if (!scripts.contains(script)) {
            return;
        }
        if (scripts.size() == 1) {
            add("untitled.py", "");
        } else if (script.equals(selected())) {
            selectNeighbour(scripts.indexOf(script) == 0 ? 1 : -1);
        }
        scripts.remove(script);
        script.document().close();
    }

    private void askAboutEach(List<OpenScript> remaining, Runnable then) {
        if (remaining.isEmpty()) {
            then.run();
        } else {
            whenSafeToLose(remaining.get(0), () -> askAboutEach(remaining.subList(1, remaining.size()), then));
        }
    }

    private void whenSafeToLose(OpenScript script, Runnable then) {
        if (!script.dirty().get()) {
            then.run();
            return;
        }
        selected.set(script);
        switch (dialogs.askAboutUnsaved(script.name())) {
            case SAVE -> save(script, () -> whenSafeToLose(script, then));
            case DISCARD -> then.run();
            case CANCEL -> {}
        }
    }

    private void write(OpenScript script, Path file, Runnable whenSaved) {
        String text = script.document().text().get();
        onDisk(
                "Could not save " + file + ". Your text is still in its tab.",
                () -> {
                    AtomicFile.write(file, text);
                    return text;
                },
                written -> {
                    script.storedIn(file.toAbsolutePath().normalize(), written);
                    notice.set(null);
                    whenSaved.run();
                });
    }

    private void onDisk(String failureLead, Callable<String> work, Consumer<String> then) {
        disk.execute(() -> {
            try {
                String text = work.call();
                Platform.runLater(() -> then.accept(text));
            } catch (Exception failure) {
                Platform.runLater(() -> notice.set(new Notice(failureLead, Failures.describe(failure))));
            }
        });
    }
}
