package org.vigil.imports.values;

import org.jspecify.annotations.Nullable;

/** Why a cell has no certain reading, and what to do about it. The message never repeats the cell. */
public final class Unreadable extends RuntimeException {

    private final String reason;
    private final @Nullable String option;

    public Unreadable(String reason) {
        this(reason, null);
    }

    public Unreadable(String reason, @Nullable String option) {
        // A file can have a million of these, so they carry no stack trace.
        super(reason, null, false, false);
        this.reason = reason;
        this.option = option;
    }

    public String reason() {
        return reason;
    }

    /** The import option that would settle it, if one would. */
    public @Nullable String option() {
        return option;
    }
}
