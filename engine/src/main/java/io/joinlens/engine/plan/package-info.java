/**
 * Query plans: one model for every database and format, the accounting that gives each node its own time, and the
 * comparison of two plans. Nothing here touches a database, or knows the rest of the engine.
 */
@NullMarked
package io.joinlens.engine.plan;

import org.jspecify.annotations.NullMarked;
