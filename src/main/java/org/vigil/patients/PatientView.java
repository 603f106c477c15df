package org.vigil.patients;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A patient as the API gives him. In a list he comes without his results. */
record PatientView(
        String id,
        long historyVersion,
        @JsonUnwrapped PatientFields fields,
        @Nullable List<Result<PsaInput>> psa,
        @Nullable List<Result<BiopsyInput>> biopsies) {

    record Result<T>(long id, @JsonUnwrapped T values) {}

    static PatientView withoutResults(Patient patient) {
        return new PatientView(patient.id(), patient.historyVersion(), patient.fields(), null, null);
    }

    static <T extends ResultInput<T>> List<Result<T>> resultsAt(long version, List<? extends ResultRow<T>> rows) {
        return rows.stream()
                .filter(row -> row.heldAt(version))
                .map(row -> new Result<>(row.id(), row.values()))
                .toList();
    }
}
