package io.joinlens.app.window;

import io.joinlens.app.store.Store;
import io.joinlens.app.store.StoredFile;
import java.util.Optional;

/** What the last start left in the store, read before the window is made so that it opens as it was. */
final class LastStart {
    private final Store store;
    private final StoredFile<Settings> settingsFile;
    private final Settings settings;
    private final Optional<StoredFile<StoredTabs>> tabsFile;
    private final StoredTabs tabs;

    /** Reads files, so it is not for the JavaFX thread. */
    LastStart(Store store) {
        this.store = store;
        settingsFile = store.file("settings", Settings.FORMAT, Settings.class, Settings.FIRST);
        settings = settingsFile.readNow();
        tabsFile = store.ownFile("tabs", StoredTabs.FORMAT, StoredTabs.class, StoredTabs.NONE, StoredTabs::and);
        tabs = tabsFile.map(StoredFile::readNow).orElse(StoredTabs.NONE);
    }

    Store store() {
        return store;
    }

    Settings settings() {
        return settings;
    }

    StoredFile<Settings> settingsFile() {
        return settingsFile;
    }

    StoredTabs tabs() {
        return tabs;
    }

    /** Replaces the tabs that the next start finds, if this copy has a place for them. */
    void keep(StoredTabs now) {
        tabsFile.ifPresent(file -> file.update(before -> now, written -> {}));
    }
}
