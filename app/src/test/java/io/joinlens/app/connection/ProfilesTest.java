package io.joinlens.app.connection;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.app.store.Store;
import io.joinlens.app.testing.StoredFixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfilesTest {
    @Test
    void format1IsStillReadAndGivesTheSameSettingsBack(@TempDir Path folder) throws IOException {
        StoredFixtures.copyFormat1("connections.json", folder);
        try (Store store = new Store(folder)) {
            Profile read = store.file(
                            "connections", Profiles.FORMAT, Profiles.Content.class, new Profiles.Content(List.of()))
                    .readNow()
                    .connections()
                    .get(0);
            ConnectionForm form = new ConnectionForm();
            form.show(read);
            assertThat(form.profile(form.settings())).isEqualTo(read);
            assertThat(read.schemas()).containsExactly("public", "sales");
            assertThat(read.account()).isEqualTo("ann at postgresql://localhost:5432/shop");
        }
    }
}
