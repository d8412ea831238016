/**
 * Query plans: one model for every database, a reader for each format, and the accounting that gives each node its own
 * time. Nothing here touches a database, or knows the rest of the engine.
 */
@NullMarked
package io.joinlens.engine.plan;

import org.jspecify.annotations.NullMarked;
