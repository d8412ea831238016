/**
 * Querysets for Java programs. Start at {@link io.joinlens.engine.api.JoinLens}, and import
 * {@link io.joinlens.engine.api.Expressions} statically.
 */
@NullMarked
package io.joinlens.engine.api;

import org.jspecify.annotations.NullMarked;
