package io.joinlens.app.document;

import io.joinlens.engine.db.ConnectionException;
import io.joinlens.engine.plan.PlanException;
import io.joinlens.engine.source.SourceException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CompletionException;

/** Words a failure for the user, in a sentence and never as a stack trace. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && (failure instanceof CompletionException || failure instanceof UncheckedIOException)) {
            return describe(cause);
        }
        if (failure instanceof SourceException
                || failure instanceof ConnectionException
                || failure instanceof PlanException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof IOException io) {
            return describeFile(io);
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this. Ask for fewer rows, with a slice such as [:1000].";
        }
        String detail = failure.getMessage() == null
                ? ""
                : ": " + failure.getMessage().lines().findFirst().orElse("");
        return "JoinLens met a fault of its own (" + failure.getClass().getSimpleName() + detail + ").";
    }

    private static String describeFile(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission is denied.";
        }
        String reason = failure instanceof FileSystemException file ? file.getReason() : failure.getMessage();
        String sentence = Objects.requireNonNullElse(reason, "The file system refused");
        return sentence.endsWith(".") ? sentence : sentence + ".";
    }
}
