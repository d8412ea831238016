package io.joinlens.app.window;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** The app's icon, in the sizes that are bundled from {@code icons/}. */
final class AppIcon {
    private AppIcon() {}

    static List<Image> allSizes() {
        return Stream.of(32, 64, 256).map(AppIcon::of).toList();
    }

    /** Drawn from the largest picture, so that it is sharp on a screen of any scale. */
    static ImageView view(int size) {
        ImageView view = new ImageView(of(256));
        view.setFitWidth(size);
        view.setFitHeight(size);
        return view;
    }

    private static Image of(int pixels) {
        String name = "joinlens-" + pixels + ".png";
        return new Image(
                Objects.requireNonNull(AppIcon.class.getResource(name), name).toExternalForm());
    }
}
