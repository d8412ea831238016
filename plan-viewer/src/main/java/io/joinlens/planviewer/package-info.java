/** JavaFX controls that draw a query plan. They know the engine's plan model and nothing else of JoinLens. */
@NullMarked
package io.joinlens.planviewer;

import org.jspecify.annotations.NullMarked;
