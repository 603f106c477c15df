package org.vigil.mcmc;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One finished NUTS chain.
 *
 * @param divergences after warm-up, in kept and thinned-out transitions alike
 * @param gradients warm-up included
 */
public record Chain(Metric metric, double[][] whitenedDraws, int divergences, long gradients) {

    /** Chains start twice as spread out as the target, so that R-hat can fail. */
    private static final double OVERDISPERSION = 2;

    public static Chain run(
            LogDensity target, Metric metric, Schedule schedule, UniformRandomProvider random, Runnable onTransition) {
        LogDensity whitened = metric.whiten(target);
        Nuts nuts = new Nuts(whitened, random);
        StepSize stepSize = new StepSize(metric.dimension(), schedule.targetAcceptance());
        PhasePoint point = start(whitened, metric.dimension(), random);
        double[][] draws = new double[schedule.draws()][];
        int divergences = 0;
        long gradients = 0;
        for (int i = -schedule.warmUp(); i < schedule.draws() * schedule.thinning(); i++) {
            Nuts.Transition transition = nuts.step(point, i < 0 ? stepSize.current() : stepSize.settled());
            point = transition.point();
            gradients += transition.gradients();
            if (i < 0) {
                stepSize.update(transition.acceptance());
            } else {
                draws[i / schedule.thinning()] = point.position();
                divergences += transition.divergent() ? 1 : 0;
            }
            onTransition.run();
        }
        return new Chain(metric, draws, divergences, gradients);
    }

    public double[][] draws() {
        return Arrays.stream(whitenedDraws).map(metric::position).toArray(double[][]::new);
    }

    /** A better metric for a target that is far from normal, from chains that shared one. */
    public static Metric refinedMetric(List<Chain> chains) {
        double[][] pooled = chains.stream()
                .flatMap(chain -> Arrays.stream(chain.whitenedDraws()))
                .toArray(double[][]::new);
        return chains.get(0).metric().refinedBy(pooled);
    }

    private static PhasePoint start(LogDensity whitened, int dimension, UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        for (double spread = OVERDISPERSION; spread > 1e-3; spread /= 2) {
            double[] position = new double[dimension];
            for (int i = 0; i < dimension; i++) {
                position[i] = spread * normal.sample();
            }
            PhasePoint point = PhasePoint.atRest(whitened, position);
            if (Double.isFinite(point.logDensity())) {
                return point;
            }
        }
        throw new ArithmeticException("The log density is not finite around the mode.");
    }
}
