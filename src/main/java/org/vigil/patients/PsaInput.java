package org.vigil.patients;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vigil.api.InputError;
import org.vigil.model.history.Psa;

/** A total PSA result. With a comparator ({@code <, <=, >, >=}), the value is a limit of the assay. */
public record PsaInput(
        @Nullable LocalDate date,
        @Nullable Double valueNgMl,
        @Nullable String comparator) implements ResultInput<PsaInput> {

    private static final Set<String> COMPARATORS = Set.of("<", "<=", ">", ">=");

    /** Far beyond the most sensitive assays, and the highest values of metastatic disease. */
    private static final double LOWEST_NG_ML = 0.000_01;

    private static final double HIGHEST_NG_ML = 100_000;

    public static PsaInput of(Psa psa) {
        return new PsaInput(
                psa.date(),
                psa.valueNgMl(),
                switch (psa.reading()) {
                    case EXACT -> null;
                    case BELOW_LIMIT -> "<";
                    case ABOVE_LIMIT -> ">";
                });
    }

    @Override
    public List<InputError> problems(@Nullable LocalDate birthDate, LocalDate today) {
        Checks checks = new Checks();
        checks.resultDate(date, birthDate, today);
        checks.required("valueNgMl", valueNgMl);
        if (valueNgMl != null && valueNgMl == 0) {
            checks.refuseIf(
                    comparator != null,
                    "valueNgMl",
                    "With a comparator, give the limit of the assay, which is above 0.");
        } else {
            checks.within(
                    "valueNgMl",
                    valueNgMl,
                    LOWEST_NG_ML,
                    HIGHEST_NG_ML,
                    "Give a PSA in ng/mL: 0, or from 0.00001 to 100000.");
        }
        checks.refuseIf(
                comparator != null && !COMPARATORS.contains(comparator),
                "comparator",
                "Give <, <=, > or >=, or leave it out for an exact value.");
        return checks.faults();
    }

    @Override
    public PsaInput normalized() {
        return new PsaInput(date, Math.abs(requireNonNull(valueNgMl)), comparator); // -0.0 does not equal 0.0
    }

    /** The model's view of a result that is free of problems. */
    public Psa toPsa() {
        return new Psa(requireNonNull(date), requireNonNull(valueNgMl), reading(comparator));
    }

    static Psa.Reading reading(@Nullable String comparator) {
        if (comparator == null) {
            return Psa.Reading.EXACT;
        }
        return comparator.startsWith("<") ? Psa.Reading.BELOW_LIMIT : Psa.Reading.ABOVE_LIMIT;
    }
}
