package org.vigil.patients;

import java.util.List;
import org.vigil.model.history.History;

/** A patient's fields and current results, as they are stored. */
public record PatientRecord(PatientFields fields, List<PsaInput> psa, List<BiopsyInput> biopsies) {

    public History toHistory() {
        return fields.toHistory(
                psa.stream().map(PsaInput::toPsa).toList(),
                biopsies.stream().map(BiopsyInput::toBiopsy).toList());
    }
}
