package org.vigil.fits;

import java.util.Locale;

/** Enum constants as they are stored: spelled as in the API. */
final class LowerCase {

    private LowerCase() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E>> E to(Class<E> type, String stored) {
        return Enum.valueOf(type, stored.toUpperCase(Locale.ROOT));
    }
}
