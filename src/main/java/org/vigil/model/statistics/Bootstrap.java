package org.vigil.model.statistics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Percentile intervals. Every statistic sees the same resamples, so a difference between two is paired. */
public record Bootstrap(int cases, int resamples, long seed) {

    /**
     * @param statistic its value given how often each case was drawn; NaN drops the resample, as when it holds one
     *     outcome only
     */
    public IntervalEstimate estimate(ToDoubleFunction<int[]> statistic) {
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
        double[] values = DoubleStream.generate(() -> statistic.applyAsDouble(resample(random)))
                .limit(resamples)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        int[] once = new int[cases];
        Arrays.fill(once, 1);
        return new Quantiles(values).around(statistic.applyAsDouble(once));
    }

    private int[] resample(UniformRandomProvider random) {
        int[] counts = new int[cases];
        for (int draw = 0; draw < cases; draw++) {
            counts[random.nextInt(cases)]++;
        }
        return counts;
    }
}
