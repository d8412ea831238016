/** The built-in sample: three small Django apps with their rows, on H2 in memory or loaded into PostgreSQL. */
@NullMarked
package io.joinlens.engine.sample;

import org.jspecify.annotations.NullMarked;
