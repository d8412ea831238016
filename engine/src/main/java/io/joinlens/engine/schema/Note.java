package io.joinlens.engine.schema;

/**
 * Something in a project's files that was skipped, or that the database disagrees with.
 *
 * @param file the file
 * @param line the line, from 1
 * @param message what was found, and what was done about it
 */
public record Note(String file, int line, String message) {
    @Override
    public String toString() {
        return file + ":" + line + ": " + message;
    }
}
