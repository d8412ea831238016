package io.joinlens.engine.schema;

import io.joinlens.engine.python.Stmt;
import java.util.List;
import java.util.Optional;

/** What a name in a project's files stands for. Scripts evaluate it when a model's code uses the name. */
public sealed interface Declaration {
    /** A top-level assignment, function or class, and the module in which its own names are looked up. */
    record Written(Stmt statement, Module module) implements Declaration {}

    /** Something imported from outside the files, by its dotted name. */
    record Outside(List<String> path) implements Declaration {}

    /** One of the files. */
    non-sealed interface Module extends Declaration {
        Optional<Declaration> find(String name);
    }
}
