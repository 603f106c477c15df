package org.vigil.fits;

import java.util.ArrayList;
import java.util.List;
import org.vigil.model.prediction.Warning;
import org.vigil.model.validation.Validation;

/** A fit can pass its diagnostics and still rest on too little. */
final class Weaknesses {

    private static final int OUTGROWN_AT_TIMES = 2;

    private Weaknesses() {}

    static List<Warning> of(FitSummary.Patients patients) {
        List<Warning> warnings = new ArrayList<>();
        if (Math.min(patients.observedIndolent(), patients.observedAggressive())
                < Validation.ObservedStates.FEWEST_TO_MEASURE) {
            warnings.add(new Warning(
                    "small_fit",
                    "The model has learnt from only " + patients.observedIndolent() + " indolent and "
                            + patients.observedAggressive() + " aggressive cancers confirmed by surgery, too few to"
                            + " check its accuracy. Read the interval, not the single number."));
        }
        Integer derivedFrom = patients.derivedFrom();
        if (derivedFrom != null && patients.fitted() >= OUTGROWN_AT_TIMES * derivedFrom) {
            warnings.add(new Warning(
                    "outgrown_specification",
                    "The model's terms were chosen when the site had " + derivedFrom + " patients, and it now has "
                            + patients.fitted() + ". Ask an administrator for a fit that derives them anew."));
        }
        return List.copyOf(warnings);
    }
}
