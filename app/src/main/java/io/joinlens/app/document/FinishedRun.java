package io.joinlens.app.document;

import io.joinlens.engine.script.ScriptRun;

/** A run, with the text that ran: the script may have been edited since. */
public record FinishedRun(String text, ScriptRun run) {}
