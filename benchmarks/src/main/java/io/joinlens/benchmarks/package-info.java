/** Measurements that take too long, and vary too much, to be tests. */
@NullMarked
package io.joinlens.benchmarks;

import org.jspecify.annotations.NullMarked;
