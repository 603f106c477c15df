package org.vigil.patients;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vigil.api.InputError;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.Psa;

/** The results of a request that stores nothing, held to the rules of stored ones. */
record ResultLists(List<PsaInput> psa, List<BiopsyInput> biopsies) {

    ResultLists {
        PatientLimits.checkResults(psa.size() + biopsies.size());
    }

    static ResultLists of(@Nullable List<PsaInput> psa, @Nullable List<BiopsyInput> biopsies) {
        return new ResultLists(psa == null ? List.of() : psa, biopsies == null ? List.of() : biopsies);
    }

    List<InputError> problems(@Nullable LocalDate birthDate, LocalDate today) {
        return Stream.concat(
                        Checks.each("psa", psa, birthDate, today).stream(),
                        Checks.each("biopsies", biopsies, birthDate, today).stream())
                .toList();
    }

    List<Psa> distinctPsa() {
        return psa.stream()
                .map(PsaInput::normalized)
                .distinct()
                .map(PsaInput::toPsa)
                .toList();
    }

    List<Biopsy> distinctBiopsies() {
        return biopsies.stream()
                .map(BiopsyInput::normalized)
                .distinct()
                .map(BiopsyInput::toBiopsy)
                .toList();
    }
}
