/**
 * Reads models from a project's {@code models.py} files without executing them: it follows imports, constants and class
 * statements, and steps over everything else.
 */
@NullMarked
package io.joinlens.engine.schema.files;

import org.jspecify.annotations.NullMarked;
