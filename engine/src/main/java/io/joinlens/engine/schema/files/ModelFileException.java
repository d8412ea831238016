package io.joinlens.engine.schema.files;

/** Models that cannot be read. The message is meant for users, and starts with the file and line where there is one. */
public final class ModelFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ModelFileException(String message) {
        super(message);
    }

    ModelFileException(String message, Throwable cause) {
        super(message, cause);
    }
}
