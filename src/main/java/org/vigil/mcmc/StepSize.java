package org.vigil.mcmc;

/** Dual averaging towards a target acceptance rate (Hoffman and Gelman 2014, equation 6). */
final class StepSize {

    // A good metric makes the first guess good, so the search is damped harder than the paper's γ = 0.05.
    private static final double SHRINKAGE = 0.2;
    private static final double DELAY = 10;
    private static final double FORGETTING = 0.75;

    private final double targetAcceptance;
    private final double logGuess;
    private int updates;
    private double meanShortfall;
    private double logCurrent;
    private double logAverage;

    /** Starts from d^(-1/4), the scaling that suits a standard normal (Beskos et al. 2013). */
    StepSize(int dimension, double targetAcceptance) {
        this.targetAcceptance = targetAcceptance;
        logGuess = -Math.log(dimension) / 4;
        logCurrent = logGuess;
        logAverage = logGuess;
    }

    void update(double acceptance) {
        updates++;
        meanShortfall += (targetAcceptance - acceptance - meanShortfall) / (updates + DELAY);
        logCurrent = logGuess - Math.sqrt(updates) / SHRINKAGE * meanShortfall;
        logAverage += (logCurrent - logAverage) * Math.pow(updates, -FORGETTING);
    }

    double current() {
        return Math.exp(logCurrent);
    }

    double settled() {
        return Math.exp(logAverage);
    }
}
