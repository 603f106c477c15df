package org.vigil.database;

/** A fault that the operator can mend. Its message is one line that gives the cause and the remedy. */
public final class DatabaseException extends RuntimeException {

    DatabaseException(String message) {
        super(message);
    }

    DatabaseException(String message, Throwable cause) {
        super(message, cause);
    }
}
