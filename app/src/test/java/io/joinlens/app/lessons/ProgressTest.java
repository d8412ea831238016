package io.joinlens.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.store.Store;
import io.joinlens.app.testing.StoredFixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressTest {
    @Test
    void format1IsStillRead(@TempDir Path folder) throws IOException {
        StoredFixtures.copyFormat1("lessons.json", folder);
        try (Store store = new Store(folder)) {
            Progress read = store.file("lessons", Progress.FORMAT, Progress.class, Progress.NONE)
                    .readNow();
            assertThat(read.of("reading-a-plan.md"))
                    .isEqualTo(new Work(Map.of("rows-1f3a", new Work.Guess(2L, 3)), true, "Blog.objects.all()"));
        }
    }
}
