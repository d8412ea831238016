package io.joinlens.app.store;

import io.joinlens.app.document.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds a file that no other running copy uses, among {@code name.json}, {@code name-2.json} and so on, and gathers in
 * it what the copies that have ended left in theirs.
 */
record OwnFile<T>(JsonFile<T> first, BinaryOperator<T> merge, Consumer<String> warnings) {
    Claim<T> claim() throws IOException {
        Claim<T> own = null;
        for (Path path : existing()) {
            Claim<T> left = Claim.on(first.at(path)).orElse(null);
            if (left == null) {
                continue;
            }
            try {
                T content = left.file().read();
                if (own == null) {
                    own = left;
                    continue;
                }
                own.file().update(kept -> merge.apply(kept, content));
                Files.deleteIfExists(path);
            } catch (IOException unusable) {
                warnings.accept(path + " is left as it is. " + Failures.describe(unusable));
            }
            left.close();
        }
        return own == null ? fresh() : own;
    }

    private List<Path> existing() throws IOException {
        Pattern names = Pattern.compile(Pattern.quote(stem()) + "(-\\d+)?\\.json");
        try (Stream<Path> files =
                Files.list(Files.createDirectories(first.path().toAbsolutePath().getParent()))) {
            return files.filter(
                            path -> names.matcher(path.getFileName().toString()).matches())
                    .sorted(Comparator.comparing((Path path) -> path.toString().length())
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }

    private Claim<T> fresh() throws IOException {
        for (int number = 1; ; number++) {
            Path path = number == 1 ? first.path() : first.path().resolveSibling(stem() + "-" + number + ".json");
            Optional<Claim<T>> claim = Files.exists(path) ? Optional.empty() : Claim.on(first.at(path));
            if (claim.isPresent()) {
                return claim.get();
            }
        }
    }

    private String stem() {
        return first.path().getFileName().toString().replaceFirst("\\.json$", "");
    }
}
