package io.joinlens.engine.script.orm;

import io.joinlens.engine.db.Extent;
import io.joinlens.engine.script.result.ScriptResult;

/** A queryset, which as a script's last line need not be read whole. */
interface Unread {
    /** Whether it holds its rows already, so that nothing is saved by taking few. */
    boolean isRead();

    /** Its first rows; or nothing, if the extent hands them over in portions. */
    ScriptResult read(Extent extent);
}
