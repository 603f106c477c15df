package org.vigil.mcmc;

import org.apache.commons.math3.stat.StatUtils;

/**
 * The effective sample size of two or more chains (Vehtari et al. 2021, equations 10 to 13).
 *
 * <p>Each lag is computed when it is needed. Chains that mix need a handful, which is cheaper than a Fourier transform.
 */
final class EffectiveSampleSize {
    private final double[][] centred;
    private final int draws;
    private final double withinVariance;
    private final double pooledVariance;

    private EffectiveSampleSize(double[][] chains) {
        draws = chains[0].length;
        centred = new double[chains.length][draws];
        double[] means = new double[chains.length];
        for (int chain = 0; chain < chains.length; chain++) {
            means[chain] = StatUtils.mean(chains[chain]);
            for (int draw = 0; draw < draws; draw++) {
                centred[chain][draw] = chains[chain][draw] - means[chain];
            }
        }
        double variance = autocovariance(0);
        withinVariance = variance * draws / (draws - 1);
        pooledVariance = variance + StatUtils.variance(means);
    }

    /** Zero when the draws do not vary. */
    static double of(double[][] chains) {
        var size = new EffectiveSampleSize(chains);
        int total = chains.length * size.draws;
        return size.pooledVariance > 0 ? total / Math.max(size.autocorrelationTime(), 1 / Math.log10(total)) : 0;
    }

    /** Geyer's initial monotone sequence: sums of adjacent lags, for as long as they stay positive. */
    private double autocorrelationTime() {
        double even = 1;
        double pair = even + autocorrelation(1);
        double smallestPair = pair;
        double sum = 0;
        for (int lag = 2; lag < draws - 3 && pair > 0; lag += 2) {
            smallestPair = Math.min(smallestPair, pair);
            sum += smallestPair;
            even = autocorrelation(lag);
            pair = even + autocorrelation(lag + 1);
        }
        // Ending on an even lag lowers the estimate's variance for antithetic chains.
        return 2 * sum - 1 + (pair >= 0 || even > 0 ? even : 0);
    }

    private double autocorrelation(int lag) {
        return 1 - (withinVariance - autocovariance(lag)) / pooledVariance;
    }

    private double autocovariance(int lag) {
        double sum = 0;
        for (double[] chain : centred) {
            for (int draw = lag; draw < draws; draw++) {
                sum += chain[draw] * chain[draw - lag];
            }
        }
        return sum / draws / centred.length;
    }
}
