package org.vigil.database;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;
import org.springframework.dao.DataAccessException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Loads a backup into an empty database, in one transaction. It builds the schema that the backup was made from, and
 * the service's next start migrates that as it would any other database.
 */
public final class Restore {

    private final ZipFile zip;
    private final Connection connection;
    private final Catalog catalog;

    private Restore(ZipFile zip, Connection connection) {
        this.zip = zip;
        this.connection = connection;
        this.catalog = new Catalog(connection);
    }

    /** Gives the number of patients restored. */
    public static long load(Path file, Database database) {
        try (ZipFile zip = new ZipFile(file.toFile());
                Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            Manifest manifest = new Restore(zip, connection).run();
            connection.commit();
            return manifest.patients();
        } catch (NoSuchFileException failure) {
            throw new DatabaseException("There is no file %s.".formatted(file), failure);
        } catch (IOException | JacksonException failure) {
            throw new DatabaseException(
                    "%s is unreadable, damaged or not a backup of Vigil. Nothing was restored.".formatted(file),
                    failure);
        } catch (SQLException | DataAccessException | FlywayException failure) {
            throw DatabaseException.ofSql("Nothing was restored", failure);
        }
    }

    private Manifest run() throws IOException, SQLException {
        Manifest manifest = readManifest();
        if (!catalog.allTables().isEmpty()) {
            throw new DatabaseException(
                    "The database is not empty. Restore into a new data directory or a new database, before the service first starts on it.");
        }
        buildSchema(manifest.schemaVersion());
        // Without foreign keys the tables load in any order; adding them again checks every row.
        List<Catalog.ForeignKey> keys = catalog.foreignKeys();
        for (Catalog.ForeignKey key : keys) {
            alter(key.table(), "drop constraint " + Catalog.quote(key.name()));
        }
        for (Manifest.Table table : manifest.tables()) {
            loadTable(table);
        }
        for (Catalog.ForeignKey key : keys) {
            alter(key.table(), "add constraint " + Catalog.quote(key.name()) + " " + key.definition());
        }
        for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
            catalog.setSequence(sequence.getKey(), sequence.getValue());
        }
        return manifest;
    }

    private Manifest readManifest() throws IOException {
        JsonNode manifest;
        try (InputStream in = open(Manifest.ENTRY)) {
            manifest = JsonMapper.shared().readTree(in);
        }
        if (manifest.required("format").asInt() > Manifest.FORMAT) {
            throw madeByLaterVersion();
        }
        return JsonMapper.shared().treeToValue(manifest, Manifest.class);
    }

    private void buildSchema(String version) {
        FluentConfiguration flyway = Flyway.configure().dataSource(new OneTransaction(connection));
        if (Arrays.stream(flyway.load().info().all())
                .noneMatch(migration -> version.equals(String.valueOf(migration.getVersion())))) {
            throw madeByLaterVersion();
        }
        flyway.target(version).load().migrate();
    }

    private void loadTable(Manifest.Table table) throws IOException, SQLException {
        alter(table.name(), "disable trigger user");
        execute("truncate " + Catalog.quote(table.name())); // A migration may have put rows there.
        try (InputStream in = open(table.entry())) {
            if (connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn("copy " + table.copyTarget() + " from stdin", in)
                    != table.rows()) {
                throw new ZipException("Rows are missing from " + table.entry());
            }
        }
        alter(table.name(), "enable trigger user");
        execute("analyze " + Catalog.quote(table.name()));
    }

    /** Opens an entry after checking its CRC, which ZipFile does not do. */
    private InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("No entry " + name);
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("Wrong checksum of " + name);
            }
        }
        return zip.getInputStream(entry);
    }

    private void alter(String table, String change) throws SQLException {
        execute("alter table " + Catalog.quote(table) + " " + change);
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static DatabaseException madeByLaterVersion() {
        return new DatabaseException("The backup was made by a later version of Vigil. Restore it with that version.");
    }
}
