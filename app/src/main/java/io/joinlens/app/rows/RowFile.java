package io.joinlens.app.rows;

import io.joinlens.app.document.FinishedRun;
import io.joinlens.app.document.Runner;
import io.joinlens.app.store.AtomicFile;
import io.joinlens.engine.db.Cancellation;
import io.joinlens.engine.db.Extent;
import io.joinlens.engine.script.ScriptRun;
import io.joinlens.engine.script.result.ResultTable;
import io.joinlens.engine.script.result.ScriptResult;
import io.joinlens.engine.source.SourceException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Writes all rows of a run to a file, holding few at a time. A failure or a cancel leaves the file as it was. */
final class RowFile {
    private static final int PORTION = 2000;

    private final RowFormat format;
    private final Cancellation cancellation;
    private final LongConsumer progress;
    private boolean begun;
    private long written;

    /** For one file. {@code progress} hears how many rows have been written so far. */
    RowFile(RowFormat format, Cancellation cancellation, LongConsumer progress) {
        this.format = format;
        this.cancellation = cancellation;
        this.progress = progress;
    }

    /** Gives the number of rows. A run that was read whole is written as it is, and one that was cut runs again. */
    long write(Path file, FinishedRun finished, Runner runner) {
        try {
            AtomicFile.write(file, stream -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
                ScriptResult shown = finished.run().result();
                ResultTable rest = (shown.isCut() ? stream(finished.text(), runner, out) : shown).table();
                append(rest.columns(), rest.rows(), out);
                out.write(format.end(written));
                out.flush();
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return written;
    }

    /** Gives what was not handed over in portions: no rows, unless the script now ends in something else. */
    private ScriptResult stream(String text, Runner runner, Writer out) {
        Extent all = Extent.inPortions(PORTION, portion -> append(portion.columns(), portion.rows(), out));
        ScriptRun run = runner.run(text, all, cancellation);
        SourceException error = run.error();
        if (error != null) {
            throw error;
        }
        return run.result();
    }

    private void append(List<String> columns, List<List<@Nullable Object>> rows, Writer out) {
        try {
            if (!begun) {
                out.write(format.start(columns));
                begun = true;
            }
            for (List<@Nullable Object> row : rows) {
                out.write(written++ == 0 ? "" : format.separator());
                out.write(format.row(columns, row));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        cancellation.check();
        progress.accept(written);
    }
}
