/**
 * Finds plans in whatever people paste, with one reader for each format. Every reader gives raw nodes whose properties
 * have the names of PostgreSQL's JSON.
 */
@NullMarked
package io.joinlens.engine.plan.format;

import org.jspecify.annotations.NullMarked;
