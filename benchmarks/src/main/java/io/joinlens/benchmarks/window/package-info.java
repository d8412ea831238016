/** Measurements of the packaged app, in a real window on a virtual screen. They need Linux and Xvfb. */
@NullMarked
package io.joinlens.benchmarks.window;

import org.jspecify.annotations.NullMarked;
