package org.vigil.fhir;

import java.util.Locale;
import java.util.Objects;
import org.vigil.patients.BiopsyInput;
import org.vigil.patients.PatientFields.Departure;
import org.vigil.patients.PsaInput;

/** Says what Vigil read, so that a sender can check it against what was meant. */
final class Wording {

    private Wording() {}

    static String of(Object value) {
        if (value instanceof PsaInput psa) {
            return "%s%s ng/mL on %s".formatted(Objects.toString(psa.comparator(), ""), psa.valueNgMl(), psa.date());
        }
        if (value instanceof Departure exit) {
            return "%s on %s".formatted(String.valueOf(exit.reason()).toLowerCase(Locale.ROOT), exit.date());
        }
        return value instanceof BiopsyInput biopsy ? of(biopsy) : value.toString();
    }

    private static String of(BiopsyInput biopsy) {
        StringBuilder words = new StringBuilder("grade group ").append(biopsy.gradeGroup());
        if (Boolean.TRUE.equals(biopsy.gradeGroupAtLeast())) {
            words.append(" or 3");
        }
        if (biopsy.gleasonPrimary() != null) {
            words.append(" (%s+%s)".formatted(biopsy.gleasonPrimary(), biopsy.gleasonSecondary()));
        }
        if (biopsy.positiveCores() != null) {
            words.append(
                    ", %s of %s cores".formatted(biopsy.positiveCores(), Objects.toString(biopsy.totalCores(), "the")));
        }
        if (biopsy.maxCorePercent() != null) {
            words.append(", up to %s%% of a core".formatted(biopsy.maxCorePercent()));
        }
        return words + " on " + biopsy.date();
    }
}
