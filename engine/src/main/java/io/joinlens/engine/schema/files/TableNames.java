package io.joinlens.engine.schema.files;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The names that Django gives tables when the model does not. */
final class TableNames {
    private static final int POSTGRES_LIMIT = 63;
    private static final int DIGEST_LENGTH = 4;

    private TableNames() {}

    /** A written name passes through the driver's formatting, which makes one percent sign of two. */
    static String asSent(String name) {
        return name.replace("%%", "%");
    }

    /** Joins the parts. A name too long for PostgreSQL is cut, and ends in the start of its MD5 digest. */
    static String of(String prefix, String suffix) {
        String name = prefix + "_" + suffix;
        if (name.length() <= POSTGRES_LIMIT) {
            return name;
        }
        try {
            byte[] digest = MessageDigest.getInstance("MD5").digest(name.getBytes(StandardCharsets.UTF_8));
            return name.substring(0, POSTGRES_LIMIT - DIGEST_LENGTH)
                    + HexFormat.of().formatHex(digest).substring(0, DIGEST_LENGTH);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("This Java runtime has no MD5", e);
        }
    }
}
