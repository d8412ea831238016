package io.joinlens.app.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where each platform keeps a program's settings. */
final class StoreFolder {
    private StoreFolder() {}

    static Path of(String system, Path home, Map<String, String> environment) {
        String chosen = environment.getOrDefault("JOINLENS_HOME", "");
        if (!chosen.isBlank()) {
            return Path.of(chosen).toAbsolutePath();
        } else if (system.startsWith("Windows")) {
            return named(environment, "APPDATA")
                    .orElse(home.resolve("AppData/Roaming"))
                    .resolve("JoinLens");
        } else if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/JoinLens");
        }
        return named(environment, "XDG_CONFIG_HOME")
                .orElse(home.resolve(".config"))
                .resolve("joinlens");
    }

    /** A relative path would move the settings with the working folder. */
    private static Optional<Path> named(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
    }
}
