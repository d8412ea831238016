/** The Findings pane, and the marks that point to it from the cards and the code. */
@NullMarked
package io.joinlens.app.findings;

import org.jspecify.annotations.NullMarked;
