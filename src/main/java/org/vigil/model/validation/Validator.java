package org.vigil.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.vigil.model.history.FollowUp;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.statistics.Outcomes;
import org.vigil.model.validation.LogisticComparator.Case;
import org.vigil.model.validation.Validation.ObservedStates;

/** Validates a fit on the men it saw. It takes them one at a time, so a large cohort is never held whole. */
public final class Validator {
    private final Posterior posterior;
    private final RowForecasts rows;
    private final List<ValidatedPatient> patients = new ArrayList<>();
    private final List<Case> cases = new ArrayList<>();

    public Validator(Posterior posterior) {
        this.posterior = posterior;
        this.rows = new RowForecasts(posterior);
    }

    /** @param seen exactly what the fit saw of him */
    public void add(String id, FollowUp seen) {
        rows.add(seen);
        if (seen.observedState() != null) {
            ValidatedPatient patient = ValidatedPatient.of(id, posterior, seen);
            patients.add(patient);
            cases.add(new Case(LogisticComparator.summaries(seen), patient.aggressive()));
        }
    }

    public Validation result() {
        int aggressive =
                (int) patients.stream().filter(ValidatedPatient::aggressive).count();
        var observed = new ObservedStates(patients.size() - aggressive, aggressive);
        return new Validation(
                observed,
                observed.ofRarerState() < ObservedStates.FEWEST_TO_MEASURE ? null : accuracy(),
                rows.calibrations(),
                List.copyOf(patients));
    }

    private Accuracy accuracy() {
        return Accuracy.of(
                Outcomes.of(patients, ValidatedPatient::aggressive),
                patients.stream()
                        .mapToDouble(ValidatedPatient::probabilityAggressive)
                        .toArray(),
                patients.stream()
                        .mapToDouble(patient -> patient.reclassified() ? 1 : 0)
                        .toArray(),
                LogisticComparator.crossValidated(cases));
    }
}
