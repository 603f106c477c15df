package org.vigil.database;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.dao.DataAccessException;
import tools.jackson.databind.json.JsonMapper;

/** Copies every table from one snapshot into a file, while the service goes on reading and writing. */
public final class Backup {

    private Backup() {}

    /** Creates the file whole or not at all, readable by its owner alone, and gives the number of patients in it. */
    public static long write(Database database, Path file) {
        if (Files.exists(file)) {
            throw new DatabaseException("%s exists already. Give the backup a new name.".formatted(file));
        }
        try (Connection connection = database.connect()) {
            Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), file.getFileName() + ".", ".partial");
            try {
                Manifest manifest = write(connection, draft);
                Files.move(draft, file);
                return manifest.patients();
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new DatabaseException(
                    "Cannot write %s. Check that its folder exists, is writable and has room.".formatted(file),
                    failure);
        } catch (SQLException | DataAccessException failure) {
            throw DatabaseException.ofSql("The backup failed", failure);
        }
    }

    private static Manifest write(Connection connection, Path draft) throws IOException, SQLException {
        connection.setAutoCommit(false);
        connection.setReadOnly(true);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        Catalog catalog = new Catalog(connection);
        if (!catalog.allTables().contains(Catalog.MIGRATIONS)) {
            throw new DatabaseException(
                    "This database holds nothing of Vigil's. Give the backup the service's settings.");
        }
        CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            OutputStream rows = new BufferedOutputStream(zip, 1 << 16);
            List<Manifest.Table> tables = new ArrayList<>();
            for (String name : catalog.dataTables()) {
                Manifest.Table table = new Manifest.Table(name, catalog.columns(name), 0);
                zip.putNextEntry(new ZipEntry(table.entry()));
                tables.add(new Manifest.Table(
                        name, table.columns(), copy.copyOut("copy " + table.copyTarget() + " to stdout", rows)));
                rows.flush();
            }
            // Sequences ignore snapshots. Read last, they are past every value in the tables.
            Manifest manifest =
                    new Manifest(Manifest.FORMAT, catalog.schemaVersion(), Instant.now(), tables, catalog.sequences());
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            zip.finish();
            zip.flush();
            channel.force(true);
            return manifest;
        }
    }
}
