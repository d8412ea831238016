package io.joinlens.app.document;

import io.joinlens.engine.script.ScriptRun;
import org.jspecify.annotations.Nullable;

/**
 * Another text that the script is compared with.
 *
 * @param title what Compare calls it
 * @param run what it gave, unless it has yet to be run
 * @param isFix whether it is a rewrite of the present text, and so means nothing once that is edited
 */
public record Rival(String title, String text, @Nullable ScriptRun run, boolean isFix) {}
