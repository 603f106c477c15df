package org.vigil.model.likelihood;

import static org.vigil.model.history.State.AGGRESSIVE;
import static org.vigil.model.history.State.INDOLENT;
import static org.vigil.model.specification.Parameters.COVARIANCE;
import static org.vigil.model.specification.Parameters.SD_INTERCEPT;
import static org.vigil.model.specification.Parameters.SD_RESIDUAL;
import static org.vigil.model.specification.Parameters.SD_SLOPE;
import static org.vigil.model.specification.Parameters.VOLUME;
import static org.vigil.model.specification.Parameters.meanIntercept;
import static org.vigil.model.specification.Parameters.meanSlope;

import java.util.List;
import java.util.stream.IntStream;
import org.vigil.mcmc.Draws;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.State;
import org.vigil.model.specification.Scale;

/** One man's line of log PSA against age. Given a draw and a state, it is normal in closed form. */
public final class PsaLines {

    /** His line under one draw and state, against standardised age. */
    public record Line(
            double level,
            double slope,
            double levelVariance,
            double covariance,
            double slopeVariance,
            double noiseVariance) {

        public double meanAt(double z) {
            return level + slope * z;
        }

        /** Of the trend itself; a single measurement has {@code noiseVariance} on top. */
        public double varianceAt(double z) {
            return levelVariance + z * (2 * covariance + z * slopeVariance);
        }
    }

    private final Draws draws;
    private final PsaSums sums;
    private final Scale age;

    public PsaLines(Posterior posterior, FollowUp man) {
        draws = posterior.draws();
        sums = PsaSums.of(man, posterior.specification());
        age = posterior.specification().age();
    }

    public double standardisedAge(double years) {
        return age.standardise(years);
    }

    public Line line(int draw, State state) {
        PsaModel model = model(draw);
        Symmetric uncertainty = model.uncertainty(sums);
        PsaModel.Offset offset = model.offset(sums, uncertainty, level(draw, state), slope(draw, state));
        return new Line(
                level(draw, state) + offset.intercept(),
                slope(draw, state) + offset.slope(),
                uncertainty.intercept(),
                uncertainty.cross(),
                uncertainty.slope(),
                1 / model.noisePrecision());
    }

    /** His line in so many draws, evenly spaced. */
    public List<Line> sample(int count, State state) {
        return IntStream.range(0, count)
                .mapToObj(i -> line(i * draws.count() / count, state))
                .toList();
    }

    /** The density of his log PSA values. */
    LogLikelihoods logLikelihoods() {
        LogLikelihoods result = LogLikelihoods.zero(draws.count());
        for (int draw = 0; draw < draws.count(); draw++) {
            PsaModel model = model(draw);
            Symmetric uncertainty = model.uncertainty(sums);
            double scale = sums.count() * model.logScalePerValue() + Math.log(model.narrowing(uncertainty)) / 2;
            result.indolent()[draw] = scale - misfit(model, uncertainty, draw, INDOLENT) / 2;
            result.aggressive()[draw] = scale - misfit(model, uncertainty, draw, AGGRESSIVE) / 2;
        }
        return result;
    }

    boolean hasSameDataAs(PsaLines other) {
        return sums.equals(other.sums);
    }

    private double misfit(PsaModel model, Symmetric uncertainty, int draw, State state) {
        return model.offset(sums, uncertainty, level(draw, state), slope(draw, state))
                .misfit();
    }

    private PsaModel model(int draw) {
        return PsaModel.of(
                draws.of(SD_INTERCEPT)[draw],
                draws.of(SD_SLOPE)[draw],
                draws.of(COVARIANCE)[draw],
                draws.of(SD_RESIDUAL)[draw],
                sums.hasVolume() ? 0 : draws.of(VOLUME)[draw]);
    }

    private double level(int draw, State state) {
        return draws.of(meanIntercept(state))[draw] + draws.of(VOLUME)[draw] * sums.volume();
    }

    private double slope(int draw, State state) {
        return draws.of(meanSlope(state))[draw];
    }
}
