package org.vigil.access;

import java.util.Locale;

/** What a caller may do. Each role includes those before it. */
enum Role {
    READER,
    WRITER,
    ADMIN;

    static Role stored(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
