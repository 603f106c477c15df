package org.vigil.model.statistics;

import java.util.Arrays;

/** The quantiles of a sample, interpolated as R's {@code quantile} does by default. */
public final class Quantiles {
    private final double[] sorted;

    public Quantiles(double[] values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("An empty sample has no quantiles");
        }
        // Sorted once: Commons Math's selection takes quadratic time on tied values, such as years of follow-up.
        sorted = values.clone();
        Arrays.sort(sorted);
    }

    public double at(double probability) {
        double position = probability * (sorted.length - 1);
        double below = sorted[(int) position];
        return below + position % 1 * (sorted[(int) Math.ceil(position)] - below);
    }

    /** A value with the central 95% of this sample as its interval. */
    public IntervalEstimate around(double value) {
        return new IntervalEstimate(value, at(0.025), at(0.975));
    }
}
