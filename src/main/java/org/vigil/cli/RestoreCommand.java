package org.vigil.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.vigil.database.Database;
import org.vigil.database.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

@Command(
        name = "restore",
        description = "Loads a backup, whole or not at all, into a new data directory or an empty external database.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RestoreCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "A backup made by this or an earlier version.")
    private Path file;

    @Unmatched
    private final List<String> settings = new ArrayList<>();

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        try (Database database = Database.open(Settings.withoutService(settings))) {
            long patients = Restore.load(file, database);
            command.commandLine()
                    .getOut()
                    .printf("Restored %d patients. Start the service with the same settings.%n", patients);
        }
        return 0;
    }
}
