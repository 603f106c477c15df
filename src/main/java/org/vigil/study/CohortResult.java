package org.vigil.study;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.vigil.model.fitting.Diagnostics;
import org.vigil.model.statistics.IntervalEstimate;

/** What the study keeps of one simulated cohort. */
record CohortResult(int cohort, Map<Arm, Fit> fits, Scores logisticRegression) {

    /** @param estimates each parameter's posterior median and interval, by name */
    record Fit(Diagnostics diagnostics, Map<String, IntervalEstimate> estimates, Scores scores) {}

    /** Accuracy among men whose state was observed, each with his pathology hidden, and among the others. */
    record Scores(Score observed, Score unobserved) {}

    record Score(double auc, double meanSquaredError) {}

    Fit fit(Arm arm) {
        return requireNonNull(fits.get(arm));
    }

    IntervalEstimate estimate(Arm arm, String parameter) {
        return requireNonNull(fit(arm).estimates().get(parameter));
    }
}
