package io.joinlens.app.document;

import io.joinlens.app.version.Version;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Errors that JoinLens did not expect. Their messages are left out wherever they are told, because a library may quote
 * an address with its password in one.
 */
public final class Faults {
    private static final System.Logger LOG = System.getLogger(Faults.class.getName());
    private static final int MOST_CAUSES = 5;
    private static final int MOST_FRAMES = 40;

    private Faults() {}

    /** Passes a fault to whoever watches the program's log. Any thread may call it. */
    public static void report(Throwable fault) {
        LOG.log(System.Logger.Level.ERROR, "Unexpected error", fault);
    }

    /** What a bug report needs: the versions, and where the fault and its causes arose. */
    public static String details(Throwable fault) {
        StringBuilder text = new StringBuilder("JoinLens " + Version.number() + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch") + "\n");
        String lead = "";
        for (Throwable each : Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList()) {
            text.append(lead).append(each.getClass().getName()).append('\n');
            Stream.of(each.getStackTrace())
                    .limit(MOST_FRAMES)
                    .forEach(frame -> text.append("\tat ").append(frame).append('\n'));
            lead = "Caused by: ";
        }
        return text.toString();
    }
}
