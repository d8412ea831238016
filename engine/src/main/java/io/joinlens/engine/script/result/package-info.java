/** What a script's last line gave, as immutable data that needs no database: as JSON, and as a table for people. */
@NullMarked
package io.joinlens.engine.script.result;

import org.jspecify.annotations.NullMarked;
