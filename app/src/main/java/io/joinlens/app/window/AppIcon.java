package io.joinlens.app.window;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.image.Image;

/** The app's icon, in the sizes that are bundled from {@code icons/}. */
final class AppIcon {
    private AppIcon() {}

    static List<Image> allSizes() {
        return Stream.of(32, 64, 256).map(AppIcon::of).toList();
    }

    static Image of(int pixels) {
        String name = "joinlens-" + pixels + ".png";
        return new Image(
                Objects.requireNonNull(AppIcon.class.getResource(name), name).toExternalForm());
    }
}
