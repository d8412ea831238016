package io.joinlens.app.document;

import java.util.Locale;

/** What a tab's text is written in. */
public enum Language {
    PYTHON(".py"),
    /** One plain statement. */
    SQL(".sql");

    private final String extension;

    Language(String extension) {
        this.extension = extension;
    }

    public static Language ofFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(SQL.extension) ? SQL : PYTHON;
    }

    public String extension() {
        return extension;
    }
}
