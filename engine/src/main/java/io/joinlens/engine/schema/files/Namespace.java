package io.joinlens.engine.schema.files;

import io.joinlens.engine.python.Node;
import io.joinlens.engine.python.Stmt;
import io.joinlens.engine.schema.Declaration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a module or of a class body, as its statements leave them. */
final class Namespace implements Value, Declaration.Module {
    private final ModelFile file;
    private final Stmt.@Nullable ClassDef definition;
    private final @Nullable Namespace module;
    private final List<Value> bases;
    private final Map<String, Located> own = new LinkedHashMap<>();
    private final Map<String, Declaration> declarations = new HashMap<>();
    private final List<Namespace> lineage;

    Namespace(ModelFile file) {
        this(file, null, null, List.of());
    }

    private Namespace(
            ModelFile file, Stmt.@Nullable ClassDef definition, @Nullable Namespace module, List<Value> bases) {
        this.file = file;
        this.definition = definition;
        this.module = module;
        this.bases = bases;
        // A base that several classes share comes after all of them, as in Python.
        Set<Namespace> ordered = new LinkedHashSet<>(List.of(this));
        for (Value base : bases) {
            if (base instanceof Namespace parent) {
                parent.lineage.forEach(ordered::remove);
                ordered.addAll(parent.lineage);
            }
        }
        this.lineage = List.copyOf(ordered);
    }

    /** The namespace of a class that is defined in this one. */
    Namespace newClass(Stmt.ClassDef statement, List<Value> classBases) {
        return new Namespace(file, statement, module == null ? this : module, classBases);
    }

    ModelFile file() {
        return file;
    }

    boolean isClass() {
        return definition != null;
    }

    Stmt.ClassDef definition() {
        return Objects.requireNonNull(definition);
    }

    void define(String name, Value value, Node source) {
        own.put(name, new Located(value, source, file));
        if (value instanceof Namespace other) {
            declarations.put(name, other.isClass() ? other.declaration() : other);
        } else if (source instanceof Stmt statement) {
            declarations.put(name, new Declaration.Written(statement, this));
        } else if (value instanceof Value.Outside outside) {
            declarations.put(name, new Declaration.Outside(outside.path()));
        }
    }

    /** Takes a name over from another module. */
    void borrow(String name, Namespace from, String theirs) {
        from.find(theirs).ifPresent(declaration -> declarations.put(name, declaration));
    }

    @Override
    public Optional<Declaration> find(String name) {
        return Optional.ofNullable(declarations.get(name));
    }

    /** The statement of this class. */
    Declaration.Written declaration() {
        return new Declaration.Written(definition(), Objects.requireNonNull(module));
    }

    /** The classes that this one names as its bases. */
    List<Value> bases() {
        return bases;
    }

    Map<String, Located> own() {
        return Collections.unmodifiableMap(own);
    }

    /** What a bare name means here. A class body sees its own names and its module's, but not those of its bases. */
    Optional<Value> lookUp(String name) {
        Located found = own.get(name);
        if (found != null) {
            return Optional.of(found.value());
        }
        return module == null ? Optional.empty() : module.lookUp(name);
    }

    /** What follows a dot, inherited or not. */
    Optional<Located> attribute(String name) {
        return lineage.stream()
                .map(namespace -> namespace.own.get(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** This class and those in the files that it extends, nearest first. */
    List<Namespace> lineage() {
        return lineage;
    }

    /** The classes from outside the files that this one extends, directly or not. */
    List<Value> outsideBases() {
        return lineage.stream()
                .flatMap(namespace -> namespace.bases.stream())
                .filter(base -> !(base instanceof Namespace))
                .toList();
    }
}
