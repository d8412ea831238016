package io.joinlens.app.lessons;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered between starts.
 *
 * @param folder the teacher's folder that is open, if one is
 * @param lessons by a built-in lesson's file name, or by the whole path of another
 */
record Progress(@Nullable String folder, Map<String, Work> lessons) {
    static final int FORMAT = 1;
    static final Progress NONE = new Progress(null, Map.of());

    Progress {
        lessons = Map.copyOf(lessons);
    }

    Work of(String key) {
        return lessons.getOrDefault(key, Work.NONE);
    }

    Progress with(String key, UnaryOperator<Work> change) {
        Map<String, Work> changed = new HashMap<>(lessons);
        changed.put(key, change.apply(of(key)));
        return new Progress(folder, changed);
    }

    Progress in(@Nullable String opened) {
        return new Progress(opened, lessons);
    }
}
