package io.joinlens.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the window remembers of how it was used.
 *
 * @param zoom the size of text, in percent
 * @param size that of the window, once the user has changed it
 * @param recent the files that were opened or saved, the latest first
 */
record Settings(boolean dark, int zoom, @Nullable Size size, List<String> recent) {
    static final int FORMAT = 1;
    static final Settings FIRST = new Settings(false, 100, null, List.of());

    private static final int MOST_RECENT = 10;

    /** The width and height are those of the window while it is not maximized. */
    record Size(int width, int height, boolean maximized) {}

    Settings {
        recent = recent.stream().map(file -> Path.of(file).toString()).toList();
    }

    Settings withDark(boolean value) {
        return new Settings(value, zoom, size, recent);
    }

    Settings withZoom(int value) {
        return new Settings(dark, value, size, recent);
    }

    Settings withSize(Size value) {
        return new Settings(dark, zoom, value, recent);
    }

    Settings withRecent(Path file) {
        return new Settings(
                dark,
                zoom,
                size,
                Stream.concat(Stream.of(file.toString()), recent.stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    Settings withoutRecent() {
        return new Settings(dark, zoom, size, List.of());
    }
}
