package org.vigil.fhir;

import org.vigil.predictions.Prediction;

/** A prediction in words for an EHR to show: whole percents, and certainty only from pathology. */
public final class Phrases {

    public static final String RECLASSIFIED = "A surveillance biopsy has shown grade group 2 or more.";

    private Phrases() {}

    public static String probability(Prediction prediction) {
        return percent(prediction.probabilityAggressive(), prediction);
    }

    public static String fromTestsAlone(Prediction prediction) {
        return percent(prediction.probabilityFromTestsAlone(), prediction);
    }

    public static String interval(Prediction prediction) {
        String lower = percent(prediction.interval().lower(), prediction);
        String upper = percent(prediction.interval().upper(), prediction);
        return lower.equals(upper) ? lower : lower + " to " + upper;
    }

    private static String percent(double probability, Prediction prediction) {
        return prediction.observedState() == null ? estimate(probability) : Math.round(100 * probability) + "%";
    }

    static String estimate(double probability) {
        long whole = Math.round(100 * probability);
        return whole < 1 ? "under 1%" : whole > 99 ? "over 99%" : whole + "%";
    }
}
