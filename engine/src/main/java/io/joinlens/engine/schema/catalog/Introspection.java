package io.joinlens.engine.schema.catalog;

import io.joinlens.engine.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;

/** The models of a database that comes without any. */
public final class Introspection {
    private Introspection() {}

    /** Reads the tables and views that the connection can name without a schema. */
    public static Schema read(Connection connection) throws SQLException {
        return Schema.of(new ModelInference(Catalog.read(connection)).models());
    }
}
