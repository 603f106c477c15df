package org.vigil.fhir;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vigil.patients.BiopsyInput;
import org.vigil.patients.PatientFields.Departure;
import org.vigil.patients.PsaInput;

/** What the EHR has said of a man, as far as his record accepted it. The next merge is measured against it. */
record Accepted(
        @Nullable Fact<LocalDate> diagnosis,
        @Nullable Fact<Integer> diagnosisGrade,
        @Nullable Fact<Double> volume,
        @Nullable Fact<LocalDate> surgery,
        @Nullable Fact<Integer> surgeryGrade,
        @Nullable Fact<Departure> exit,
        List<Fact<PsaInput>> psa,
        List<Fact<BiopsyInput>> biopsies) {

    static final Accepted EMPTY = new Accepted(null, null, null, null, null, null, List.of(), List.of());
}
