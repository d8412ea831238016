/** What costs time in a plan and can be mended: one small class for each rule, and the indexes that they advise. */
@NullMarked
package io.joinlens.engine.plan.findings;

import org.jspecify.annotations.NullMarked;
