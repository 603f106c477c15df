package org.vigil.study;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.simulation.CohortSimulator;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Variant;

/** One way of simulating and fitting a cohort. Arms of one timing share their cohorts, so their results are paired. */
enum Arm {
    FULL("Full", Variant.FULL),
    BIOPSY_ONLY("Biopsy only", Variant.BIOPSY_ONLY),
    SURGERY_ONLY("Surgery only", Variant.SURGERY_ONLY),
    UNADJUSTED("Unadjusted", Variant.UNADJUSTED),
    /** The full model on what a clinic has on a cut-off date: for most men, their last year is still open. */
    REALISTIC("Realistic timing", Variant.FULL),
    /** The same men, each cut at his last anniversary, so that the cut-off leaves no year open. */
    COMPLETE_YEARS("Complete years", Variant.FULL);

    private static final LocalDate CUT_OFF = LocalDate.of(2013, 6, 30);

    private final String label;
    private final Variant variant;

    Arm(String label, Variant variant) {
        this.label = label;
        this.variant = variant;
    }

    String label() {
        return label;
    }

    CohortSimulator simulator() {
        return this == REALISTIC || this == COMPLETE_YEARS
                ? CohortSimulator.realisticTiming(CUT_OFF)
                : CohortSimulator.paperTiming(CUT_OFF);
    }

    Specification specification() {
        return simulator().specification().reducedTo(variant);
    }

    FollowUp followUp(History history) {
        LocalDate diagnosis = history.diagnosisDate();
        LocalDate lastAnniversary = diagnosis.plusYears(ChronoUnit.YEARS.between(diagnosis, CUT_OFF));
        return FollowUp.of(history, this == COMPLETE_YEARS ? lastAnniversary : CUT_OFF);
    }
}
