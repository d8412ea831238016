package io.joinlens.engine.schema.files;

import io.joinlens.engine.schema.ModelSpec;
import io.joinlens.engine.schema.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes a schema from {@code models.py} files, which are read and never executed. */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * Reads one file, or all that a folder holds at any depth. An app is labelled after the folder of its models.
     *
     * @throws ModelFileException if they cannot be read, or declare no model
     */
    public static Schema read(Path fileOrFolder) {
        return schemaOf(FileSearch.filesAt(fileOrFolder), fileOrFolder.toString());
    }

    /**
     * Reads the text of each app's {@code models.py}, by app label, in the map's order.
     *
     * @throws ModelFileException if one cannot be read, or none declares a model
     */
    public static Schema read(Map<String, String> textByApp) {
        List<ModelFile> files = new ArrayList<>();
        textByApp.forEach(
                (app, text) -> files.add(new ModelFile(app + "/models.py", List.of(app, "models"), app, text)));
        return schemaOf(files, "The files");
    }

    private static Schema schemaOf(List<ModelFile> files, String place) {
        List<ModelClass> models = new Project(files)
                .classes().stream()
                        .map(ModelClass::new)
                        .filter(ModelClass::hasOwnTable)
                        .toList();
        if (models.isEmpty()) {
            throw new ModelFileException(place + ": no Django model is declared here.");
        }
        LinkReader links = new LinkReader(models);
        List<ModelSpec> specs = models.stream()
                .map(model -> new ModelReader(model, links).read())
                .toList();
        try {
            return Schema.of(specs);
        } catch (IllegalArgumentException e) {
            throw new ModelFileException(place + ": " + e.getMessage(), e);
        }
    }
}
