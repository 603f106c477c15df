package org.vigil.api;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One fault in the input, placed by its field or by its row and column. The message never quotes a patient's value. */
public record InputError(
        @Nullable String field,
        @Nullable String table,
        @Nullable Integer row,
        @Nullable String column,
        String message) {

    public static InputError inField(String field, String message) {
        return new InputError(field, null, null, null, message);
    }

    public static InputError inRow(int row, @Nullable String column, String message) {
        return new InputError(null, null, row, column, message);
    }

    /** The same fault in a named table of a file that holds several. */
    public InputError inTable(String table) {
        return new InputError(field, table, row, column, message);
    }

    /** The same fault seen from an enclosing object: {@code date} under {@code psa[2]} is {@code psa[2].date}. */
    public InputError under(String parent) {
        return new InputError(field == null ? parent : parent + "." + field, table, row, column, message);
    }

    /** The place and the message as one line. */
    public String describe() {
        String place = Stream.of(field, table, row == null ? null : "row " + row, column)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return place.isEmpty() ? message : place + ": " + message;
    }
}
