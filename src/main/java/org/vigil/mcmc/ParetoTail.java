package org.vigil.mcmc;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;
import org.jspecify.annotations.Nullable;

/**
 * A generalised Pareto distribution fitted to the largest importance ratios: Vehtari, Simpson, Gelman, Yao and Gabry
 * (2024), "Pareto smoothed importance sampling".
 *
 * @param draws the draws in the tail, by rising ratio
 * @param cutoff the largest ratio outside the tail
 * @param shape Pareto k
 */
record ParetoTail(int[] draws, double cutoff, double shape, double scale) {
    private static final int SHORTEST_TAIL = 5;
    private static final int PRIOR_DRAWS = 10;
    private static final double PRIOR_SHAPE = 0.5;

    /** Null where no distribution can be fitted: the tail is too short, or much of it is tied. */
    static @Nullable ParetoTail fit(double[] ratios) {
        int length = (int) Math.ceil(Math.min(0.2 * ratios.length, 3 * Math.sqrt(ratios.length)));
        if (length < SHORTEST_TAIL) {
            return null;
        }
        double cutoff = new KthSelector().select(ratios.clone(), null, ratios.length - length - 1);
        int[] draws = largest(ratios, length, cutoff);
        double[] excesses = new double[length];
        Arrays.setAll(excesses, i -> ratios[draws[i]] - cutoff);

        double theta = posteriorMeanTheta(excesses);
        double shape = shapeGiven(theta, excesses);
        double scale = -shape / theta;
        double shrunkShape = (length * shape + PRIOR_DRAWS * PRIOR_SHAPE) / (length + PRIOR_DRAWS);
        return Double.isFinite(shrunkShape) && scale > 0 ? new ParetoTail(draws, cutoff, shrunkShape, scale) : null;
    }

    /** Replaces the tail by the distribution's quantiles, none above the largest raw ratio. */
    void smooth(double[] ratios) {
        double largest = ratios[draws[draws.length - 1]];
        for (int i = 0; i < draws.length; i++) {
            double exponential = -Math.log(1 - (i + 0.5) / draws.length);
            double excess = shape == 0 ? exponential : Math.expm1(shape * exponential) / shape;
            ratios[draws[i]] = Math.min(largest, cutoff + scale * excess);
        }
    }

    private static int[] largest(double[] ratios, int length, double cutoff) {
        int[] draws = new int[length];
        int first = length;
        for (int draw = ratios.length - 1; draw >= 0; draw--) {
            if (ratios[draw] > cutoff) {
                int position = --first;
                for (; position + 1 < length && ratios[draws[position + 1]] < ratios[draw]; position++) {
                    draws[position] = draws[position + 1];
                }
                draws[position] = draw;
            }
        }
        for (int draw = ratios.length - 1; first > 0; draw--) {
            if (ratios[draw] == cutoff) {
                draws[--first] = draw;
            }
        }
        return draws;
    }

    /** Zhang and Stephens (2009): θ = −k / σ, averaged over a grid by its profile likelihood. */
    private static double posteriorMeanTheta(double[] excesses) {
        int length = excesses.length;
        double quartile = excesses[(int) (length / 4.0 + 0.5) - 1];
        double[] grid = new double[30 + (int) Math.sqrt(length)];
        double[] logLikelihoods = new double[grid.length];
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < grid.length; i++) {
            grid[i] = 1 / excesses[length - 1] + (1 - Math.sqrt(grid.length / (i + 0.5))) / (3 * quartile);
            double shape = shapeGiven(grid[i], excesses);
            logLikelihoods[i] = length * (Math.log(-grid[i] / shape) - shape - 1);
            best = Math.max(best, logLikelihoods[i]);
        }
        double sum = 0;
        double total = 0;
        for (int i = 0; i < grid.length; i++) {
            double likelihood = Math.exp(logLikelihoods[i] - best);
            sum += likelihood * grid[i];
            total += likelihood;
        }
        return sum / total;
    }

    /** The mean of log(1 − θx), taken as the log of a product: one logarithm serves many draws. */
    private static double shapeGiven(double theta, double[] excesses) {
        double sum = 0;
        double product = 1;
        for (double excess : excesses) {
            product *= 1 - theta * excess;
            if (product > 1e100 || product < 1e-100) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return (sum + Math.log(product)) / excesses.length;
    }
}
