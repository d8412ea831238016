package io.joinlens.app.lessons;

import io.joinlens.app.theme.Styles;
import javafx.application.Platform;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The list of lessons, or the one that is open. */
public final class LessonsPane extends StackPane {
    public static final KeyCombination CHECK = KeyCombination.valueOf("Shortcut+Shift+K");

    private final LessonList list;
    private @Nullable LessonPage page;

    public LessonsPane(CourseModel course, Runnable chooseFolder) {
        getStyleClass().add("lessons");
        getStylesheets().add(Styles.sheet(LessonsPane.class, "lessons.css"));
        list = new LessonList(course, chooseFolder);
        course.current().subscribe(lesson -> {
            if (page != null) {
                page.dispose();
            }
            page = lesson == null ? null : new LessonPage(lesson, course);
            getChildren().setAll(page == null ? list : page);
            focus();
        });
    }

    /** What was just added can take the focus only once the skins around it have put it in the scene. */
    public void focus() {
        Platform.runLater(() -> {
            if (getScene() == null) {
                return;
            }
            applyCss();
            if (page == null) {
                list.focus();
            } else {
                page.focus();
            }
        });
    }
}
