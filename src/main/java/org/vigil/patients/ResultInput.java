package org.vigil.patients;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vigil.api.InputError;

/** A result as it was sent. Anything may be absent or wrong until {@link #problems} is empty. */
public sealed interface ResultInput<T extends ResultInput<T>> permits PsaInput, BiopsyInput {

    @Nullable
    LocalDate date();

    /** Every fault, under its field's name in the API. Without a birth date, the date is not compared with it. */
    List<InputError> problems(@Nullable LocalDate birthDate, LocalDate today);

    /** The stored form of a result that is free of problems. Two results with equal forms are one, repeated. */
    T normalized();
}
