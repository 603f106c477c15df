package org.vigil.model.fitting;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.vigil.mcmc.Convergence;
import org.vigil.mcmc.Draws;

/** One parameter's posterior, with its central 95% interval. */
public record Estimate(
        String name, double mean, double sd, double median, double lower, double upper, Convergence convergence) {

    public static Estimate of(String name, Draws draws, int parameter) {
        double[] values = draws.of(parameter);
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(values);
        return new Estimate(
                name,
                StatUtils.mean(values),
                Math.sqrt(StatUtils.variance(values)),
                percentile.evaluate(50),
                percentile.evaluate(2.5),
                percentile.evaluate(97.5),
                Convergence.of(draws.byChain(parameter)));
    }
}
