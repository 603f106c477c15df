package org.vigil.fhir;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vigil.patients.ResultInput;

/** When a stored result and one from the EHR are the same event, so that it is not counted twice. */
interface Likeness<R extends ResultInput<R>> {

    String name();

    /** Whether they are one event, with values that fit each other. */
    boolean agree(R stored, R sent);

    /** Whether they are one event, whatever their values. */
    boolean coincide(R stored, R sent);

    Reason conflict(R stored, R sent);

    /** The stored result, with its gaps filled and with what has changed since the EHR last sent it. */
    R combine(R stored, @Nullable R before, R sent);

    static LocalDate day(ResultInput<?> result) {
        return Objects.requireNonNull(result.date());
    }

    static long daysApart(ResultInput<?> one, ResultInput<?> other) {
        return Math.abs(ChronoUnit.DAYS.between(day(one), day(other)));
    }
}
