package io.joinlens.app.connection;

import java.util.Optional;

/** Where passwords are kept, if the user wants them kept. Its methods may wait for the user, as to unlock it. */
interface Keychain {
    Optional<String> read(String account);

    /** Throws a {@code ConnectionException} if the password cannot be kept. */
    void write(String account, String password);

    void forget(String account);
}
