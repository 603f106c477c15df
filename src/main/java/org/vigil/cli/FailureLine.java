package org.vigil.cli;

import java.util.Objects;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.web.server.PortInUseException;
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

    static String of(Throwable failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        String cause = Objects.toString(root.getMessage(), root.getClass().getSimpleName())
                .replaceAll("\\s*\\R\\s*", " ");
        return Failures.cause(failure, DatabaseException.class)
                .map(known -> String.valueOf(known.getMessage()))
                .or(() -> Failures.cause(failure, PortInUseException.class)
                        .map(taken -> "Port %d is in use. Stop what is using it, or set SERVER_PORT to another."
                                .formatted(taken.getPort())))
                .or(() -> Failures.cause(failure, java.net.BindException.class)
                        .map(refused -> "Cannot listen (%s). Check SERVER_ADDRESS and SERVER_PORT.".formatted(cause)))
                .or(() -> Failures.cause(failure, BindException.class)
                        .map(invalid -> "The setting %s is invalid: %s".formatted(invalid.getName(), cause)))
                .or(
                        () -> Failures.cause(failure, FlywayValidateException.class)
                                .map(
                                        mismatch ->
                                                "The database was written by a later or different Vigil. Run that version, or restore a backup made by this one."))
                .orElse(
                        root instanceof IllegalArgumentException
                                ? cause
                                : cause + " (Add --debug for the stack trace.)");
    }
}
