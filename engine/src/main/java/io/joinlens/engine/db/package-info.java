/**
 * Connections, and the transactions that scripts run in: read-only or a sandbox, limited in time, cancellable and always
 * rolled back. Every statement passes through one chain of execute wrappers, of which the query log is one.
 */
@NullMarked
package io.joinlens.engine.db;

import org.jspecify.annotations.NullMarked;
