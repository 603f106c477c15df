package org.vigil.model.fitting;

import static org.vigil.model.history.State.AGGRESSIVE;
import static org.vigil.model.history.State.INDOLENT;
import static org.vigil.model.specification.Parameters.COVARIANCE;
import static org.vigil.model.specification.Parameters.PREVALENCE;
import static org.vigil.model.specification.Parameters.SD_INTERCEPT;
import static org.vigil.model.specification.Parameters.SD_RESIDUAL;
import static org.vigil.model.specification.Parameters.SD_SLOPE;
import static org.vigil.model.specification.Parameters.VOLUME;
import static org.vigil.model.specification.Parameters.meanIntercept;
import static org.vigil.model.specification.Parameters.meanSlope;

import org.vigil.mcmc.LogDensity;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Specification;

/**
 * Likelihood times prior, over parameters without bounds: the logits of ρ and σ, the logs of the line's two standard
 * deviations, and the inverse tanh of their correlation. The rest are used as they are.
 */
final class PosteriorDensity implements LogDensity {

    private static final int[] UNIFORM_ON_UNIT_INTERVAL = {PREVALENCE, SD_RESIDUAL};

    /** The means' prior SD is this many times ξ. */
    private static final double MEAN_PRIOR_WIDTH = 10;

    private final LogDensity likelihood;
    private final Scale[] normalPriors;

    PosteriorDensity(LogDensity likelihood, Specification specification) {
        this.likelihood = likelihood;
        normalPriors = specification.parameters().names().stream()
                .skip(VOLUME)
                .map(specification::priorOf)
                .toArray(Scale[]::new);
    }

    static double[] natural(double[] free) {
        double[] theta = free.clone();
        for (int i : UNIFORM_ON_UNIT_INTERVAL) {
            theta[i] = 1 / (1 + Math.exp(-free[i]));
        }
        theta[SD_INTERCEPT] = Math.exp(free[SD_INTERCEPT]);
        theta[SD_SLOPE] = Math.exp(free[SD_SLOPE]);
        theta[COVARIANCE] = Math.tanh(free[COVARIANCE]) * theta[SD_INTERCEPT] * theta[SD_SLOPE];
        return theta;
    }

    @Override
    public double evaluate(double[] free, double[] gradient) {
        double[] theta = natural(free);
        double total = likelihood.evaluate(theta, gradient);

        for (int i : UNIFORM_ON_UNIT_INTERVAL) {
            double jacobian = theta[i] * (1 - theta[i]);
            total += Math.log(jacobian);
            gradient[i] = gradient[i] * jacobian + 1 - 2 * theta[i];
        }

        double byCovariance = gradient[COVARIANCE];
        double correlation = Math.tanh(free[COVARIANCE]);
        gradient[SD_INTERCEPT] = gradient[SD_INTERCEPT] * theta[SD_INTERCEPT] + byCovariance * theta[COVARIANCE];
        gradient[SD_SLOPE] = gradient[SD_SLOPE] * theta[SD_SLOPE] + byCovariance * theta[COVARIANCE];
        gradient[COVARIANCE] = byCovariance * theta[SD_INTERCEPT] * theta[SD_SLOPE] * (1 - correlation * correlation);
        total += addLinePrior(free, SD_INTERCEPT, meanIntercept(INDOLENT), meanIntercept(AGGRESSIVE), gradient);
        total += addLinePrior(free, SD_SLOPE, meanSlope(INDOLENT), meanSlope(AGGRESSIVE), gradient);

        for (int i = 0; i < normalPriors.length; i++) {
            double z = normalPriors[i].standardise(theta[VOLUME + i]);
            total -= z * z / 2;
            gradient[VOLUME + i] -= z / normalPriors[i].sd();
        }
        return total;
    }

    /** The Wishart's |Σ|⁻³, the 1/a of {@link LinePrior} and the Jacobian cancel down to 1/sd for each coefficient. */
    private static double addLinePrior(double[] free, int logSd, int oneMean, int otherMean, double[] gradient) {
        double squares = Math.max(free[oneMean] * free[oneMean] + free[otherMean] * free[otherMean], 1e-20);
        double z = Math.sqrt(squares) / MEAN_PRIOR_WIDTH * Math.cosh(free[COVARIANCE]) * Math.exp(-free[logSd]);
        LinePrior prior = LinePrior.at(z);
        gradient[logSd] -= 1 + prior.byLogZ();
        gradient[COVARIANCE] += prior.byLogZ() * Math.tanh(free[COVARIANCE]);
        gradient[oneMean] += prior.byLogZ() * free[oneMean] / squares;
        gradient[otherMean] += prior.byLogZ() * free[otherMean] / squares;
        return prior.logDensity() - free[logSd];
    }
}
