package org.vigil.imports.sheets;

import java.time.LocalDate;

/** The two ways in which Excel counts days. The same number means dates four years apart. */
public enum DateSystem {
    FROM_1900(1900),
    FROM_1904(1904);

    /** Excel has a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private final int year;

    DateSystem(int year) {
        this.year = year;
    }

    public int year() {
        return year;
    }

    public LocalDate date(long serial) {
        long daysBefore = this == FROM_1904 ? 0 : serial < FALSE_LEAP_DAY ? 1 : 2;
        return LocalDate.of(year, 1, 1).plusDays(serial - daysBefore);
    }
}
