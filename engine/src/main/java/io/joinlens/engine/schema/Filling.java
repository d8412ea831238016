package io.joinlens.engine.schema;

/** Who gives a column its value when a row is saved. */
public enum Filling {
    /** The script, or else the field's {@code default}. */
    GIVEN,
    /** The clock, when the row is inserted. */
    AUTO_NOW_ADD,
    /** The clock, at every save. */
    AUTO_NOW,
    /** The script, or else the database. */
    DB_DEFAULT,
    /** The database alone. */
    GENERATED
}
