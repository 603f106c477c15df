package org.vigil.model.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well a fit predicts its own cohort.
 *
 * @param accuracy absent when too few states were observed to measure it
 */
public record Validation(
        ObservedStates observedStates,
        @Nullable Accuracy accuracy,
        List<PartCalibration> parts,
        List<ValidatedPatient> patients) {

    public record ObservedStates(int indolent, int aggressive) {
        /** With fewer of either state, an AUC's interval spans most of its range and a bootstrap is not to be trusted. */
        public static final int FEWEST_TO_MEASURE = 10;

        public int ofRarerState() {
            return Math.min(indolent, aggressive);
        }
    }
}
