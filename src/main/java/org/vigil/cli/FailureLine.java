package org.vigil.cli;

import java.util.Objects;
import java.util.Optional;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.core.NestedExceptionUtils;
import org.vigil.api.Failures;
import org.vigil.database.DatabaseException;
import picocli.CommandLine;

/** Tells an operator in one line why a command or the start failed, and what to do. */
final class FailureLine {

    private FailureLine() {}

    static int report(Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
        if (parsed.originalArgs().contains("--debug")) {
            failure.printStackTrace(command.getErr());
        }
        command.getErr().println("vigil: " + of(failure));
        return CommandLine.ExitCode.SOFTWARE;
    }

    private static String of(Throwable failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        String cause = Objects.toString(root.getMessage(), root.getClass().getSimpleName())
                .replaceAll("\\s*\\R\\s*", " ");
        Optional<DatabaseException> explained = Failures.cause(failure, DatabaseException.class);
        if (explained.isPresent()) {
            return String.valueOf(explained.get().getMessage());
        }
        Optional<BindException> setting = Failures.cause(failure, BindException.class);
        if (setting.isPresent()) {
            return "The setting %s is invalid: %s".formatted(setting.get().getName(), cause);
        }
        if (root instanceof FlywayValidateException) {
            return "The database was written by a later or different Vigil."
                    + " Run that version, or restore a backup made by this one.";
        }
        return root instanceof IllegalArgumentException ? cause : cause + " (Add --debug for the stack trace.)";
    }
}
