package org.vigil.database;

import java.sql.SQLException;
import org.springframework.core.NestedExceptionUtils;

/** A fault that the operator can mend. Its message is one line that gives the cause and the remedy. */
public final class DatabaseException extends RuntimeException {

    DatabaseException(String message) {
        super(message);
    }

    DatabaseException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Adds the driver's own first line. */
    static DatabaseException ofSql(String consequence, Exception failure) {
        Throwable cause =
                failure instanceof SQLException ? failure : NestedExceptionUtils.getMostSpecificCause(failure);
        return new DatabaseException(
                consequence + ": "
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
                failure);
    }
}
