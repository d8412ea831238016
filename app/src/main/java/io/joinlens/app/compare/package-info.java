/** The Compare pane: the single and the chained form of the script's queryset, side by side. */
@NullMarked
package io.joinlens.app.compare;

import org.jspecify.annotations.NullMarked;
