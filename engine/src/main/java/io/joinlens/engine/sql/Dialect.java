package io.joinlens.engine.sql;

import io.joinlens.engine.select.Sql;

/** The SQL of one kind of database. */
public enum Dialect {
    /** Exactly what Django sends. */
    POSTGRES,
    H2;

    /**
     * Writes a statement.
     *
     * @throws SourceException if this database cannot run it, or if raw SQL in it starts a second statement
     */
    public Statement render(Sql statement) {
        return new Statement(this == POSTGRES ? new PostgresDialect() : new H2Dialect(), statement);
    }
}
