package org.vigil.database;

import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.springframework.core.env.Environment;

/** A server that something else starts and stops. */
final class ExternalDatabase implements Database {

    private final String url;
    private final @Nullable String user;
    private final @Nullable String password;

    ExternalDatabase(String url, @Nullable String user, @Nullable String password) {
        this.url = url;
        this.user = user;
        this.password = password;
    }

    static Optional<Database> named(Environment settings) {
        String url = settings.getProperty("spring.datasource.url", "");
        if (url.isBlank()) {
            return Optional.empty();
        }
        if (!new Driver().acceptsURL(url)) {
            throw new DatabaseException(
                    "SPRING_DATASOURCE_URL must have the form jdbc:postgresql://HOST:PORT/DATABASE.");
        }
        Database database = new ExternalDatabase(
                url,
                settings.getProperty("spring.datasource.username"),
                settings.getProperty("spring.datasource.password"));
        try {
            database.connect().close();
        } catch (SQLException failure) {
            // The parameters of the URL may hold a password.
            throw DatabaseException.ofSql(
                    "Cannot connect to the database at " + url.replaceFirst("\\?.*", ""), failure);
        }
        return Optional.of(database);
    }

    @Override
    public String getJdbcUrl() {
        return url;
    }

    @Override
    public @Nullable String getUsername() {
        return user;
    }

    @Override
    public @Nullable String getPassword() {
        return password;
    }

    @Override
    public void close() {
        // The server is not this process's to stop.
    }
}
