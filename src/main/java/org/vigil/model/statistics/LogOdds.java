package org.vigil.model.statistics;

/** The logit and its inverse. */
public final class LogOdds {
    private LogOdds() {}

    public static double of(double probability) {
        return Math.log(probability / (1 - probability));
    }

    public static double toProbability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
