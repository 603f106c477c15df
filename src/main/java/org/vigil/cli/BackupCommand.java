package org.vigil.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.vigil.database.Backup;
import org.vigil.database.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

@Command(
        name = "backup",
        description =
                "Writes the whole database to a file, whether or not the service is running. Give it the service's database settings.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class BackupCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "The backup to create. It holds patient data.")
    private Path file;

    @Unmatched
    private final List<String> settings = new ArrayList<>();

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        try (Database database = Database.existing(Settings.withoutService(settings))) {
            long patients = Backup.write(database, file);
            command.commandLine().getOut().printf("Backed up %d patients to %s%n", patients, file.toAbsolutePath());
        }
        return 0;
    }
}
