package io.joinlens.engine.schema.files;

import io.joinlens.engine.schema.ModelSpec;
import io.joinlens.engine.schema.Schema;
import io.joinlens.engine.schema.catalog.Introspection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a schema from a Django project's files, which are read and never executed. */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * Reads one file, or all that a folder holds at any depth. The database supplies what the files do not say, and
     * {@link Schema#notes()} lists what was skipped and where the two disagree.
     *
     * @throws ModelFileException if the path cannot be read, or no model in it can
     */
    public static Schema read(Path fileOrFolder, Introspection database) {
        return schemaOf(FolderSources.at(fileOrFolder), database, fileOrFolder.toString());
    }

    /** The same for the text of each app's {@code models.py}, by app label, with no database. */
    public static Schema read(Map<String, String> textByApp) {
        List<Sources.Entry> files = new ArrayList<>();
        textByApp.forEach((app, text) -> files.add(new Sources.Entry(
                List.of(app, "models"),
                true,
                () -> new ModelFile(app + "/models.py", List.of(app, "models"), app, text))));
        return schemaOf(new Sources(files, Sources.USUAL_USER), Introspection.NONE, "The files");
    }

    private static Schema schemaOf(Sources sources, Introspection database, String place) {
        Notes notes = new Notes();
        Project project = new Project(sources, notes);
        List<ModelClass> declared = project.models();
        if (declared.isEmpty()) {
            throw notes.all().isEmpty()
                    ? new ModelFileException(place, "no Django model is declared here.")
                    : new ModelFileException(notes.all().get(0));
        }
        List<ModelClass> models = new ArrayList<>(declared);
        models.addAll(project.djangosOwn(database));
        // A model that cannot be read leaves its table to introspection, which changes what the others link to.
        while (true) {
            Notes round = new Notes();
            ModelSet set = new ModelSet(models, database, notes);
            List<ModelSpec> specs = new ArrayList<>();
            models = new ArrayList<>();
            for (ModelClass model : set.models()) {
                Optional<ModelSpec> spec =
                        notes.attempt(() -> new ModelReader(model, set, round).read(), model.name() + " is left out.");
                if (spec.isPresent()) {
                    specs.add(spec.get());
                    models.add(model);
                }
            }
            if (models.isEmpty()) {
                throw new ModelFileException(notes.all().get(0));
            } else if (models.size() == set.models().size()) {
                round.all().forEach(note -> notes.add(new ModelFileException(note)));
                specs.addAll(set.introspected().models());
                set.introspected().notes().forEach(note -> notes.add(new ModelFileException(note)));
                return link(specs, notes, place);
            }
        }
    }

    private static Schema link(List<ModelSpec> specs, Notes notes, String place) {
        try {
            return Schema.of(specs, notes.all());
        } catch (IllegalArgumentException e) {
            throw new ModelFileException(place, String.valueOf(e.getMessage()));
        }
    }
}
