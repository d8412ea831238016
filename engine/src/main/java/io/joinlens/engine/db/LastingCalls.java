package io.joinlens.engine.db;

import io.joinlens.engine.source.Span;
import io.joinlens.engine.sql.SqlToken;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses the functions that a read-only transaction allows and a rollback does not undo, or that lift a run's limits.
 * It guards against pasting the wrong thing. It cannot see into a function or view of the database's own.
 */
final class LastingCalls {
    private static final String ALWAYS = String.join(
            "|",
            // Up to PostgreSQL 15, set_config can even make the transaction writable.
            "set_config",
            "setval",
            "dblink\\w*",
            "lo_export",
            "query_to_xml\\w*",
            "pg_file_(?:write|rename|unlink)",
            "pg_(?:terminate|cancel)_backend",
            "pg_(?:try_)?advisory_lock\\w*",
            "pg_stat_(?:statements_)?reset\\w*",
            "pg_(?:create|drop|copy)_\\w*replication_slot",
            "pg_replication_slot_advance",
            "pg_logical_slot_get_\\w+",
            "pg_logical_emit_message",
            "pg_(?:reload_conf|rotate_logfile|switch_wal|promote|create_restore_point)",
            "pg_wal_replay_\\w+",
            "pg_(?:backup_start|start_backup)",
            // H2's own.
            "csvwrite",
            "file_write",
            "link_schema",
            "(?:abort|cancel)_session");

    /** A sandbox uses up keys with every insert; elsewhere, H2 has no read-only transaction that would object. */
    private static final Pattern OUTSIDE_SANDBOX = Pattern.compile("(?i)\"?(" + ALWAYS + "|nextval)\"?");

    private static final Pattern IN_SANDBOX = Pattern.compile("(?i)\"?(" + ALWAYS + ")\"?");

    private LastingCalls() {}

    static void check(Request request, boolean sandbox) {
        String sql = request.statement().sql();
        Span previous = null;
        for (SqlToken token : SqlToken.of(sql)) {
            if (previous != null && sql.charAt(token.span().start()) == '(') {
                Matcher name = (sandbox ? IN_SANDBOX : OUTSIDE_SANDBOX).matcher(previous.in(sql));
                if (name.matches()) {
                    throw new DatabaseException(
                            Status.NOT_RUN,
                            name.group(1) + "() was not run: it can change more than the run's rollback would undo.",
                            request.span());
                }
            }
            if (token.kind() != SqlToken.Kind.COMMENT) {
                previous = token.span();
            }
        }
    }
}
