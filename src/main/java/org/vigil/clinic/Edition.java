package org.vigil.clinic;

import java.time.LocalDate;
import java.util.Map;
import org.vigil.fits.FittedModel;

/** The fit and the day that a summary must be of, to be up to date. */
record Edition(FittedModel fit, LocalDate asOf) {

    static final String PATIENTS_AND_SUMMARIES =
            " from patients p left join clinic_summaries s on s.patient_id = p.id ";

    /** A condition on those two tables, which needs {@link #parameters}. */
    static final String UP_TO_DATE = """
            (((s.format_version, s.history_version, s.fit_id, s.as_of) = (:format, p.history_version, :fit, :asOf))
             is true)""";

    Map<String, Object> parameters() {
        return Map.of("format", ClinicRow.FORMAT, "fit", fit.id(), "asOf", asOf);
    }
}
