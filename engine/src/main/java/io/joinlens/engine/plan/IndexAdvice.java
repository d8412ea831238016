package io.joinlens.engine.plan;

import java.util.Optional;

/**
 * An index worth trying.
 *
 * @param definition what follows {@code CREATE INDEX}, such as {@code ON blog_entry (pub_date)}
 * @param django the same as an entry for a model's {@code Meta.indexes}
 * @param extension the PostgreSQL extension that it needs
 */
public record IndexAdvice(String definition, String django, Optional<String> extension) {
    /** The statements that create it without blocking writes, one on a line. */
    public String sql() {
        return extension
                        .map(name -> "CREATE EXTENSION IF NOT EXISTS " + name + ";\n")
                        .orElse("") + "CREATE INDEX CONCURRENTLY " + definition + ";";
    }
}
