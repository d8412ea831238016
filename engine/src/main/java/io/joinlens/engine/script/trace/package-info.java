/** What a run did with its querysets and objects, beyond the statements that it sent. Findings are drawn from it. */
@NullMarked
package io.joinlens.engine.script.trace;

import org.jspecify.annotations.NullMarked;
