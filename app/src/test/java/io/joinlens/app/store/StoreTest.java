package io.joinlens.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    private static final int ADDITIONS = 25;

    @TempDir
    Path folder;

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    record Names(List<String> names) {
        Names {
            names = List.copyOf(names);
        }

        Names with(String name) {
            return new Names(Stream.concat(names.stream(), Stream.of(name)).toList());
        }
    }

    /** Another running copy. It says when it is ready, so that the two write at the same time. */
    public static void main(String[] arguments) {
        try (Store store = new Store(Path.of(arguments[0]))) {
            names(store).update(names -> names.with("first"), written -> System.out.println("ready"));
            addMany(store, "theirs");
        }
    }

    @Test
    void whatIsWrittenIsReadByTheNextStart() throws IOException {
        add("Renée \"x\"");
        assertThat(read()).containsExactly("Renée \"x\"");
        assertThat(Files.readString(folder.resolve("names.json"))).contains("\"format\" : 1");
        assertThat(warnings).isEmpty();
    }

    @Test
    void readingCreatesNothing() {
        assertThat(read()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\"format\": 1, \"da",
                "[]",
                "{\"format\": 1, \"data\": {}}",
                "{\"data\": {\"names\": []}}",
                "\0\0\0\0"
            })
    void aDamagedFileIsSetAsideBesideEarlierOnes(String damaged) throws IOException {
        Files.writeString(folder.resolve("names.json.damaged"), "earlier");
        Files.writeString(folder.resolve("names.json"), damaged);
        add("new");
        assertThat(read()).containsExactly("new");
        assertThat(folder.resolve("names.json.damaged")).hasContent("earlier");
        assertThat(folder.resolve("names.json.damaged-2")).hasContent(damaged);
        assertThat(warnings).singleElement().asString().contains("names.json.damaged-2");
    }

    @Test
    void aNewerFormatIsLeftAloneWithOneWarning() throws IOException {
        String newer = "{\"format\": 2, \"data\": 7}";
        Files.writeString(folder.resolve("names.json"), newer);
        add("one", "two");
        assertThat(folder.resolve("names.json")).hasContent(newer);
        assertThat(warnings).singleElement().asString().contains("A newer JoinLens wrote it");
    }

    @Test
    void aFolderThatCannotBeMadeIsReported() throws IOException {
        folder = Files.createFile(folder.resolve("file")).resolve("inside");
        add("one");
        assertThat(warnings).singleElement().asString().contains("changes to it are not kept");
    }

    @Test
    void twoRunningCopiesKeepEachOthersChanges() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process other = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        StoreTest.class.getName(),
                        folder.toString())
                .start();
        assertThat(other.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("ready");
        try (Store store = new Store(folder)) {
            addMany(store, "ours");
        }
        assertThat(other.waitFor()).isZero();
        assertThat(read()).hasSize(2 * ADDITIONS + 1).doesNotHaveDuplicates();
    }

    @Test
    void eachPlatformHasItsUsualFolderUnlessOneIsChosen() {
        Map<String, String> none = Map.of();
        String elsewhere = folder.resolve("elsewhere").toString();
        assertThat(StoreFolder.of("Linux", folder, none)).isEqualTo(folder.resolve(".config/joinlens"));
        assertThat(StoreFolder.of("Linux", folder, Map.of("XDG_CONFIG_HOME", "relative")))
                .isEqualTo(folder.resolve(".config/joinlens"));
        assertThat(StoreFolder.of("Mac OS X", folder, none))
                .isEqualTo(folder.resolve("Library/Application Support/JoinLens"));
        assertThat(StoreFolder.of("Windows 11", folder, Map.of("APPDATA", elsewhere)))
                .isEqualTo(Path.of(elsewhere, "JoinLens"));
        assertThat(StoreFolder.of("Linux", folder, Map.of("JOINLENS_HOME", elsewhere)))
                .isEqualTo(Path.of(elsewhere));
    }

    private static StoredFile<Names> names(Store store) {
        return store.file("names", 1, Names.class, new Names(List.of()));
    }

    private static void addMany(Store store, String prefix) {
        IntStream.range(0, ADDITIONS)
                .forEach(number -> names(store).update(names -> names.with(prefix + number), written -> {}));
    }

    private void add(String... added) {
        try (Store store = new Store(folder)) {
            store.onWarning(warnings::add);
            StoredFile<Names> file = names(store);
            Stream.of(added).forEach(name -> file.update(names -> names.with(name), written -> {}));
        }
    }

    private List<String> read() {
        List<String> found = new CopyOnWriteArrayList<>();
        try (Store store = new Store(folder)) {
            names(store).read(names -> found.addAll(names.names()));
        }
        return found;
    }
}
