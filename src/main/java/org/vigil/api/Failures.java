package org.vigil.api;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.transaction.TransactionSystemException;

/** Reads a failure: what caused it, whether the database is away, and how to log it without a patient's data. */
public final class Failures {

    /** The SQL states of a lost connection, exhausted resources, and a server that is stopping or starting. */
    private static final Pattern DATABASE_AWAY = Pattern.compile("08...|53...|57P0.");

    private static final int DEEPEST_CAUSE = 20;

    private Failures() {}

    public static boolean databaseAway(Throwable failure) {
        return causes(failure)
                .flatMap(cause -> cause instanceof TransactionSystemException rollback
                                && rollback.getApplicationException() != null
                        ? causes(rollback.getApplicationException())
                        : Stream.of(cause))
                .anyMatch(cause -> cause instanceof SQLTransientConnectionException
                        || (cause instanceof SQLException sql && lostConnection(sql)));
    }

    private static boolean lostConnection(SQLException failure) {
        // The pool gives no state when it refuses a connection that it has just found broken.
        return failure.getSQLState() == null
                ? "Connection is closed".equals(failure.getMessage())
                : DATABASE_AWAY.matcher(failure.getSQLState()).matches();
    }

    /** The types and stack frames of a failure without its messages, which may quote a patient's values. */
    public static String withoutMessages(Throwable failure) {
        return causes(failure).map(Failures::frames).collect(Collectors.joining("\nCaused by: "));
    }

    private static String frames(Throwable failure) {
        String state = failure instanceof SQLException sql ? " (SQL state " + sql.getSQLState() + ")" : "";
        return failure.getClass().getName()
                + state
                + Arrays.stream(failure.getStackTrace())
                        .limit(30)
                        .map(frame -> "\n\tat " + frame)
                        .collect(Collectors.joining());
    }

    /** The first of a type in the chain of causes, which starts with the failure itself. */
    public static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> type) {
        return causes(failure).filter(type::isInstance).map(type::cast).findFirst();
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
    }
}
