package io.joinlens.app.window;

/** Something that went wrong outside any script, shown under the toolbar until it is dismissed. */
record Notice(String lead, String message) {}
