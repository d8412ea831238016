package io.joinlens.engine.advice;

/**
 * A way to mend a finding.
 *
 * @param label what it does, such as "Add distinct()"
 * @param script the whole script, rewritten
 * @param keepsResult whether it only saves work, rather than correcting the result
 * @param trial what running it showed, as a sentence; empty if it was not run
 */
public record Fix(String label, String script, boolean keepsResult, String trial) {
    /** What the fix does to the result, in sentences. */
    public String effect() {
        return ((keepsResult ? "Keeps the result. " : "Corrects the result. ") + trial).strip();
    }
}
