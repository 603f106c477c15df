package org.vigil.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.core.env.Environment;

/** A PostgreSQL database that is ready for connections. */
public interface Database extends JdbcConnectionDetails, AutoCloseable {

    /** The server that the settings name, or else the embedded one, which this starts. */
    static Database open(Environment settings) {
        return ExternalDatabase.named(settings)
                .orElseGet(() ->
                        EmbeddedDatabase.start(DataDirectory.named(settings).root()));
    }

    /** As {@link #open}, but it joins an embedded server that the service is running, and never creates one. */
    static Database existing(Environment settings) {
        return ExternalDatabase.named(settings)
                .orElseGet(() -> EmbeddedDatabase.startOrJoin(DataDirectory.named(settings)));
    }

    default Connection connect() throws SQLException {
        Properties properties = new Properties();
        Optional.ofNullable(getUsername()).ifPresent(user -> properties.setProperty("user", user));
        Optional.ofNullable(getPassword()).ifPresent(password -> properties.setProperty("password", password));
        properties.setProperty("logServerErrorDetail", "false");
        return DriverManager.getConnection(getJdbcUrl(), properties);
    }

    @Override
    void close();
}
