package org.vigil.model.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vigil.model.specification.Parameters.COVARIANCE;
import static org.vigil.model.specification.Parameters.PREVALENCE;
import static org.vigil.model.specification.Parameters.SD_INTERCEPT;
import static org.vigil.model.specification.Parameters.SD_RESIDUAL;
import static org.vigil.model.specification.Parameters.SD_SLOPE;
import static org.vigil.model.specification.Parameters.VOLUME;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.vigil.mcmc.FiniteDifferences;
import org.vigil.mcmc.LogDensity;
import org.vigil.model.history.Part;
import org.vigil.model.likelihood.CohortLikelihood;
import org.vigil.model.likelihood.GeneratedCase;
import org.vigil.model.specification.Regression;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Specification;

class PosteriorDensityTest {

    private static final Specification BARE = new Specification(
            Scale.NONE,
            Scale.NONE,
            Map.of(Part.RECLASSIFICATION, new Regression(List.of(), List.of())),
            Map.of("reclassification.aggressive", new Scale(0.7, 1)));

    private static final LogDensity NO_DATA = (theta, gradient) -> {
        Arrays.fill(gradient, 0);
        return 0;
    };

    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void theGradientMatchesFiniteDifferences(@ForAll long seed) {
        GeneratedCase given = GeneratedCase.of(seed, 10, false, 1);
        LogDensity likelihood = new CohortLikelihood(given.cohort(), given.design()).evaluator();

        FiniteDifferences.assertGradient(
                new PosteriorDensity(likelihood, given.design().specification()), point(seed, given.theta().length));
        FiniteDifferences.assertGradient(
                new PosteriorDensity(NO_DATA, BARE),
                point(seed, BARE.parameters().count()));
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void thePriorIsThePapersWithTheScalesIntegratedNumerically(@ForAll long seed) {
        double[] one = point(seed, BARE.parameters().count());
        double[] other = point(~seed, one.length);
        PosteriorDensity prior = new PosteriorDensity(NO_DATA, BARE);
        double[] unused = new double[one.length];

        assertThat(prior.evaluate(one, unused) - prior.evaluate(other, unused))
                .isCloseTo(statedPrior(one) - statedPrior(other), within(1e-8));
    }

    /** Up to a constant, with the Jacobian of the change to free parameters. */
    private static double statedPrior(double[] free) {
        double[] theta = PosteriorDensity.natural(free);
        double interceptVariance = Math.pow(theta[SD_INTERCEPT], 2);
        double slopeVariance = Math.pow(theta[SD_SLOPE], 2);
        double determinant = interceptVariance * slopeVariance - Math.pow(theta[COVARIANCE], 2);
        double density = Math.pow(determinant, -3)
                * overScale(slopeVariance / determinant, theta[1], theta[2])
                * overScale(interceptVariance / determinant, theta[3], theta[4])
                * normal(theta[VOLUME], 0, 10)
                * normal(theta[VOLUME + 1], 0, 10)
                * normal(theta[VOLUME + 2], 0.7, 1);
        double jacobian = theta[PREVALENCE]
                * (1 - theta[PREVALENCE])
                * theta[SD_RESIDUAL]
                * (1 - theta[SD_RESIDUAL])
                * theta[SD_INTERCEPT]
                * theta[SD_SLOPE]
                * determinant;
        return Math.log(density * jacobian);
    }

    /** ξ ~ Uniform(0, 100): its factors in InvWishart(3, diag(ξ²)) and in the two means, integrated over log ξ. */
    private static double overScale(double precision, double oneMean, double otherMean) {
        return new SimpsonIntegrator(1e-12, 0, 10, 20)
                .integrate(
                        Integer.MAX_VALUE,
                        logScale -> {
                            double scale = Math.exp(logScale);
                            return Math.pow(scale, 4)
                                    * Math.exp(-scale * scale * precision / 2)
                                    * normal(oneMean, 0, 10 * scale)
                                    * normal(otherMean, 0, 10 * scale);
                        },
                        -15,
                        Math.log(100));
    }

    private static double normal(double x, double mean, double sd) {
        return new NormalDistribution(null, mean, sd).density(x);
    }

    private static double[] point(long seed, int dimension) {
        Random random = new Random(seed);
        double[] free = new double[dimension];
        Arrays.setAll(free, i -> random.nextGaussian(-0.5, 0.8));
        return free;
    }
}
