package io.joinlens.app.version;

import java.util.Objects;

/** The release that is running. */
public final class Version {
    private Version() {}

    /** The number in the jar's manifest. Classes that run from a folder, as in an IDE, have none. */
    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(development)");
    }
}
