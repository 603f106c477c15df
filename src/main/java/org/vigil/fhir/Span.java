package org.vigil.fhir;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import org.hl7.fhir.r4.model.BaseDateTimeType;
import org.hl7.fhir.r4.model.Period;
import org.hl7.fhir.r4.model.Type;
import org.jspecify.annotations.Nullable;

/** The days that a FHIR date can stand for: one, a month's or a year's. */
record Span(LocalDate first, LocalDate last) {

    static Span of(LocalDate day) {
        return new Span(day, day);
    }

    /** A timestamp gives its own calendar date, as written: converting its zone could shift it. */
    static @Nullable Span of(@Nullable Type value) {
        if (value instanceof Period period) {
            return of(period.getStartElement());
        }
        if (!(value instanceof BaseDateTimeType date) || date.getValue() == null) {
            return null;
        }
        return switch (date.getPrecision()) {
            case YEAR -> {
                Year year = Year.of(date.getYear());
                yield new Span(year.atDay(1), year.atDay(year.length()));
            }
            case MONTH -> {
                YearMonth month = YearMonth.of(date.getYear(), date.getMonth() + 1);
                yield new Span(month.atDay(1), month.atEndOfMonth());
            }
            default -> of(LocalDate.parse(date.getValueAsString().strip().substring(0, 10)));
        };
    }

    boolean oneDay() {
        return first.equals(last);
    }

    boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    boolean overlaps(Span other) {
        return !first.isAfter(other.last) && !last.isBefore(other.first);
    }

    Span widened(int daysBefore, int daysAfter) {
        return new Span(first.minusDays(daysBefore), last.plusDays(daysAfter));
    }
}
