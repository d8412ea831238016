package io.joinlens.engine.script;

import io.joinlens.engine.db.LoggedQuery;
import io.joinlens.engine.script.result.ScriptResult;
import io.joinlens.engine.source.SourceException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What running a script did. A script that fails keeps what it printed and sent until then.
 *
 * @param output what it printed
 * @param result the value of its last line
 * @param queries the statements sent for it, a failed one too
 * @param error what ended it early, if anything did
 */
public record ScriptRun(
        String output,
        ScriptResult result,
        List<LoggedQuery> queries,
        @Nullable SourceException error) {}
