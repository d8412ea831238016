package io.joinlens.engine.schema.catalog;

/**
 * The two statements that describe a database, with the same columns for every product.
 *
 * @param columns one row for each column, in column order
 * @param keys one row for each column of a primary, unique or foreign key, in key order
 */
record CatalogQueries(String columns, String keys) {
    /** A partitioned table is one model, a domain has its base type, and a unique index counts as a unique key. */
    static final CatalogQueries POSTGRESQL = new CatalogQueries("""
            SELECT c.relname AS table_name, a.attname AS column_name, e.typname AS type_name,
                   b.typcategory = 'A' AS is_array,
                   CASE WHEN m.typmod < 4 THEN NULL
                        WHEN e.typname = 'numeric' THEN (m.typmod - 4) >> 16
                        ELSE m.typmod - 4 END AS size,
                   CASE WHEN m.typmod >= 4 THEN (((m.typmod - 4) & 2047) # 1024) - 1024 END AS scale,
                   NOT (a.attnotnull OR t.typnotnull) AS nullable,
                   a.attidentity <> '' OR coalesce(pg_get_expr(d.adbin, d.adrelid) LIKE 'nextval(%', false) AS generated
            FROM pg_catalog.pg_class c
            JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
            JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
            JOIN pg_catalog.pg_type t ON t.oid = a.atttypid
            JOIN pg_catalog.pg_type b ON b.oid = CASE WHEN t.typtype = 'd' THEN t.typbasetype ELSE t.oid END
            JOIN pg_catalog.pg_type e ON e.oid = CASE WHEN b.typcategory = 'A' AND b.typelem <> 0 THEN b.typelem ELSE b.oid END
            LEFT JOIN pg_catalog.pg_attrdef d ON d.adrelid = c.oid AND d.adnum = a.attnum
            CROSS JOIN LATERAL (SELECT CASE WHEN t.typtype = 'd' THEN t.typtypmod ELSE a.atttypmod END AS typmod) m
            WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition
              AND n.nspname NOT IN ('pg_catalog', 'information_schema') AND pg_table_is_visible(c.oid)
            ORDER BY c.oid, a.attnum
            """, """
            SELECT c.relname AS table_name, CASE WHEN i.indisprimary THEN 'PRIMARY KEY' ELSE 'UNIQUE' END AS kind,
                   i.indexrelid::text AS key_name, a.attname AS column_name, '' AS target_table, '' AS target_column,
                   k.place
            FROM pg_catalog.pg_index i
            JOIN pg_catalog.pg_class c ON c.oid = i.indrelid
            CROSS JOIN LATERAL generate_series(0, i.indnkeyatts - 1) AS k(place)
            JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum = i.indkey[k.place]
            WHERE i.indisunique AND i.indisvalid AND i.indpred IS NULL AND i.indexprs IS NULL
              AND c.relnamespace <> 'pg_catalog'::regnamespace AND pg_table_is_visible(c.oid)
            UNION ALL
            SELECT c.relname, 'FOREIGN KEY', f.conname::text, a.attname, t.relname::text, r.attname::text, 0
            FROM pg_catalog.pg_constraint f
            JOIN pg_catalog.pg_class c ON c.oid = f.conrelid
            JOIN pg_catalog.pg_class t ON t.oid = f.confrelid
            JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum = f.conkey[1]
            JOIN pg_catalog.pg_attribute r ON r.attrelid = t.oid AND r.attnum = f.confkey[1]
            WHERE f.contype = 'f' AND cardinality(f.conkey) = 1
              AND pg_table_is_visible(c.oid) AND pg_table_is_visible(t.oid)
            ORDER BY place, key_name
            """);

    static final CatalogQueries H2 = new CatalogQueries("""
            SELECT c.table_name, c.column_name, COALESCE(e.data_type, c.data_type) AS type_name,
                   c.data_type = 'ARRAY' AS is_array,
                   CAST(CASE WHEN c.data_type = 'NUMERIC' THEN c.numeric_precision
                             WHEN c.character_maximum_length < 1000000000 THEN c.character_maximum_length
                        END AS INTEGER) AS size,
                   c.numeric_scale AS scale, c.is_nullable = 'YES' AS nullable, c.is_identity = 'YES' AS generated
            FROM information_schema.columns c
            LEFT JOIN information_schema.element_types e
              ON e.object_schema = c.table_schema AND e.object_name = c.table_name
              AND e.collection_type_identifier = c.dtd_identifier AND c.data_type = 'ARRAY'
            WHERE c.table_schema = CURRENT_SCHEMA AND c.is_visible
            ORDER BY c.table_name, c.ordinal_position
            """, """
            SELECT i.table_name, CASE WHEN i.index_type_name = 'PRIMARY KEY' THEN 'PRIMARY KEY' ELSE 'UNIQUE' END AS kind,
                   i.index_name AS key_name, c.column_name, '' AS target_table, '' AS target_column,
                   c.ordinal_position AS place
            FROM information_schema.indexes i
            JOIN information_schema.index_columns c
              ON c.table_schema = i.table_schema AND c.table_name = i.table_name AND c.index_name = i.index_name
            WHERE i.table_schema = CURRENT_SCHEMA AND c.is_unique
            UNION ALL
            SELECT k.table_name, 'FOREIGN KEY', k.constraint_name, k.column_name, t.table_name, t.column_name,
                   k.ordinal_position
            FROM information_schema.referential_constraints r
            JOIN information_schema.key_column_usage k
              ON k.constraint_schema = r.constraint_schema AND k.constraint_name = r.constraint_name
            JOIN information_schema.key_column_usage t
              ON t.constraint_schema = r.unique_constraint_schema AND t.constraint_name = r.unique_constraint_name
              AND t.ordinal_position = k.position_in_unique_constraint
            WHERE k.table_schema = CURRENT_SCHEMA AND t.table_schema = CURRENT_SCHEMA
            ORDER BY place, key_name
            """);
}
