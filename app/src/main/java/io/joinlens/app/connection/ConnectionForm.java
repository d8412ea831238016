package io.joinlens.app.connection;

import io.joinlens.engine.db.Address;
import io.joinlens.engine.db.ConnectionException;
import io.joinlens.engine.db.ConnectionSettings;
import io.joinlens.engine.db.H2Address;
import io.joinlens.engine.db.PostgresAddress;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the user has typed into the connection dialog. */
final class ConnectionForm {
    private PostgresAddress server = PostgresAddress.local();

    final BooleanProperty h2 = new SimpleBooleanProperty();
    final StringProperty host = new SimpleStringProperty(server.host());
    final StringProperty port = new SimpleStringProperty(String.valueOf(server.port()));
    final StringProperty database = new SimpleStringProperty("");
    final StringProperty file = new SimpleStringProperty("");
    final StringProperty user = new SimpleStringProperty("");
    final StringProperty password = new SimpleStringProperty("");
    final StringProperty models = new SimpleStringProperty("");
    final BooleanProperty sandbox = new SimpleBooleanProperty();

    /** Fills in all but the password. */
    void startFrom(ConnectionSettings settings) {
        if (settings.address() instanceof PostgresAddress postgres) {
            server = postgres;
            host.set(postgres.host());
            port.set(String.valueOf(postgres.port()));
            database.set(postgres.database());
        } else if (settings.address() instanceof H2Address other) {
            h2.set(true);
            file.set(other.url());
        }
        user.set(settings.address().user().orElse(""));
        models.set(Objects.toString(settings.models(), ""));
        sandbox.set(settings.sandbox());
    }

    /** Runs the action after any edit. */
    void onEdit(Runnable action) {
        Stream.of(h2, host, port, database, file, user, password, models, sandbox)
                .forEach(field -> field.addListener((property, was, is) -> action.run()));
    }

    /**
     * The settings that the form describes.
     *
     * @throws ConnectionException if a field is missing or malformed
     */
    ConnectionSettings settings() {
        Address address = h2.get() ? h2Address() : postgresAddress();
        return ConnectionSettings.of(address.as(user.get().strip(), password.get()))
                .withModels(models.get().isBlank() ? null : path(models.get()))
                .withSandbox(sandbox.get());
    }

    private Address postgresAddress() {
        String place = host.get().strip();
        if (place.contains("://")) {
            return Address.parse(place);
        }
        if (database.get().isBlank()) {
            throw new ConnectionException("Enter the name of the database.");
        }
        String number = port.get().strip();
        // Zero is no port either, so the address refuses it in its own words.
        return server.at(
                place,
                number.matches("\\d{1,5}") ? Integer.parseInt(number) : 0,
                database.get().strip());
    }

    private Address h2Address() {
        String place = file.get().strip();
        if (place.isEmpty()) {
            throw new ConnectionException("Choose the database's file, or enter its JDBC URL.");
        }
        return place.startsWith("jdbc:") ? Address.parse(place) : H2Address.of(path(place));
    }

    private static Path path(String typed) {
        String text = typed.strip();
        try {
            return text.startsWith("~/") ? Path.of(System.getProperty("user.home"), text.substring(2)) : Path.of(text);
        } catch (InvalidPathException e) {
            throw new ConnectionException("'" + text + "' is not a path: " + e.getReason() + ".");
        }
    }
}
