package io.joinlens.app.manual;

import io.joinlens.app.Main;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.fxmisc.richtext.GenericStyledArea;

/**
 * Starts the app, uses it and saves the manual's pictures. docs/screenshots runs it as a source file on the launcher's
 * build, so it uses no other class of the tests.
 */
final class Screenshots {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration AT_REST = Duration.ofSeconds(1);

    private static final List<Picture> PICTURES = List.of(
            new Picture("compare", () -> await("Why the rows differ")),
            new Picture("builder", Screenshots::builder),
            new Picture("findings", Screenshots::findings),
            new Picture("plan", Screenshots::plan),
            new Picture("lessons", Screenshots::lessons),
            new Picture("connection", Screenshots::connection));

    private record Picture(String name, Runnable arrange) {}

    private Screenshots() {}

    /** Takes the folder to write to, and then the names of the pictures unless all are wanted. It leaves "done" there. */
    public static void main(String[] arguments) throws IOException {
        List<String> wanted = List.of(arguments).subList(1, arguments.length);
        Thread app = new Thread(() -> Main.main(new String[0]));
        app.start();
        try {
            awaitWindow(app);
            await("Why the rows differ");
            for (Picture picture : PICTURES) {
                if (wanted.isEmpty() || wanted.contains(picture.name())) {
                    picture.arrange().run();
                    save(onFx(() -> scene().snapshot(null)), Path.of(arguments[0], picture.name() + ".png"));
                }
            }
            Files.createFile(Path.of(arguments[0], "done"));
        } catch (RuntimeException failure) {
            // Closing the window ends the program with status 0, before an exception that is thrown on would be
            // printed.
            System.err.println(failure);
        } finally {
            Platform.runLater(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        }
    }

    private static void builder() {
        write("""
                (
                    Blog.objects
                    .filter(entry__status="published")
                    .annotate(views=Sum("entry__views"))
                    .order_by("-views")
                )""");
        choose("SQL");
        await("GROUP BY");
    }

    private static void findings() {
        write("""
                for entry in Entry.objects.filter(rating__gte=4):
                    print(entry.headline, entry.blog.name)""");
        choose("Findings");
        await("One query for each row");
    }

    private static void plan() {
        write("""
                (
                    Entry.objects
                    .filter(comments__text__icontains="4711")
                    .values("headline")
                )""");
        choose("Sample (PostgreSQL, large)");
        await("~200K");
        choose("Explain and Analyze");
        await("finding");
        choose("Go to the Hottest Node");
        await("Try this index");
    }

    private static void lessons() {
        choose("Go to Lessons");
        press("3. Single and chained filters");
        press("Just show me");
        await("afresh");
    }

    /** The dialog is filled in, and nothing is connected to. */
    private static void connection() {
        choose("Connect…");
        await("Host or URL");
        fill("name", "Shop, replica");
        fill("host", "db.example.com");
        fill("database", "shop");
        fill("user", "reader");
        fill("models", "/srv/shop");
        await("db.example.com");
    }

    private static void write(String script) {
        if (!onFx(Screenshots::text).contains("untitled.py")) {
            choose("New Script");
        }
        Platform.runLater(() -> shown(GenericStyledArea.class)
                .filter(area -> "code".equals(area.getId()))
                .forEach(area -> area.replaceText(script)));
    }

    private static void fill(String field, String text) {
        use(() -> (TextField) scene().lookup("#connection-" + field), input -> input.setText(text));
    }

    private static void choose(String title) {
        use(
                () -> shown(MenuBar.class)
                        .flatMap(bar -> bar.getMenus().stream())
                        .flatMap(Screenshots::items)
                        .filter(item -> title.equals(item.getText()))
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException("No menu has " + title)),
                MenuItem::fire);
    }

    private static void press(String title) {
        await(title);
        use(
                () -> shown(ButtonBase.class)
                        .filter(button -> title.equals(button.getText()))
                        .findFirst()
                        .orElseThrow(),
                ButtonBase::fire);
    }

    /** Waits until these words are shown, and nothing has changed for a moment. */
    private static void await(String words) {
        Instant deadline = Instant.now().plus(PATIENCE);
        String before = "";
        for (String now = onFx(Screenshots::text);
                !now.equals(before) || !now.contains(words);
                now = onFx(Screenshots::text)) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("The window does not show '" + words + "', but: " + now);
            }
            before = now;
            rest();
        }
    }

    private static void awaitWindow(Thread app) {
        while (app.isAlive()
                && Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
            rest();
        }
        do {
            rest();
        } while (onFx(() -> Window.getWindows().isEmpty()));
    }

    private static void rest() {
        try {
            Thread.sleep(AT_REST.toMillis());
        } catch (InterruptedException stopped) {
            throw new IllegalStateException(stopped);
        }
    }

    private static String text() {
        return shown(Text.class).map(Text::getText).filter(Objects::nonNull).collect(Collectors.joining());
    }

    /** That of the window or dialog that was opened last. */
    private static Scene scene() {
        return Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .getScene();
    }

    private static <T> Stream<T> shown(Class<T> kind) {
        return visible(scene().getRoot()).filter(kind::isInstance).map(kind::cast);
    }

    private static Stream<Node> visible(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children.stream().flatMap(Screenshots::visible))
                : Stream.empty();
    }

    private static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(Screenshots::items) : Stream.of(item);
    }

    private static <T> T onFx(Supplier<T> step) {
        return CompletableFuture.supplyAsync(step, Platform::runLater).join();
    }

    /** The action is not waited for, since one that opens a dialog lasts until that is closed. */
    private static <T> void use(Supplier<T> control, Consumer<T> action) {
        T found = onFx(control);
        Platform.runLater(() -> action.accept(found));
        rest();
    }

    private static void save(Image image, Path file) throws IOException {
        BufferedImage pixels =
                new BufferedImage((int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < pixels.getHeight(); y++) {
            for (int x = 0; x < pixels.getWidth(); x++) {
                pixels.setRGB(x, y, image.getPixelReader().getArgb(x, y));
            }
        }
        ImageIO.write(pixels, "png", file.toFile());
    }
}
