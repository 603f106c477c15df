package org.vigil.model.simulation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vigil.mcmc.Draws;
import org.vigil.model.fitting.Fitter;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.specification.Design;
import org.vigil.model.specification.Parameters;
import org.vigil.model.specification.Range;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Variant;
import org.vigil.model.statistics.IntervalEstimate;
import org.vigil.model.statistics.Quantiles;

/**
 * What serves a site until it has a fit of its own: the published estimates of the full model, without the biopsy-taken
 * and surgery-chosen parts, which describe one hospital's habits.
 *
 * <p>The paper gives no posterior correlations. They come from a simulated cohort of its size, whose draws are then
 * moved and stretched to the published medians and intervals.
 */
public final class StarterModel {
    private static final int PUBLISHED_PATIENTS = 874;
    private static final int DRAWS = 4000;
    private static final long SEED = 1;

    private static final Map<String, IntervalEstimate> PUBLISHED = Map.ofEntries(
            published("rho", 0.23, 0.16, 0.33),
            published("psa.mean_intercept.indolent", 1.35, 1.30, 1.40),
            published("psa.mean_intercept.aggressive", 1.6, 1.5, 1.7),
            published("psa.mean_slope.indolent", 0.26, 0.22, 0.30),
            published("psa.mean_slope.aggressive", 0.50, 0.39, 0.60),
            published("psa.sd_intercept", 0.54, 0.51, 0.58),
            published("psa.sd_slope", 0.40, 0.37, 0.43),
            published("psa.covariance", 0.041, 0.020, 0.063),
            published("psa.sd_residual", 0.299, 0.294, 0.303),
            published("psa.volume", 0.31, 0.27, 0.35),
            published("reclassification.intercept", -2.9, -4.1, -1.8),
            published("reclassification.time.1", -1.3, -2.4, -0.17),
            published("reclassification.time.2", 1.5, -0.30, 3.0),
            published("reclassification.date.1", -0.10, -2.2, 2.3),
            published("reclassification.date.2", 1.0, 0.40, 1.7),
            published("reclassification.age", 0.55, 0.35, 0.77),
            published("reclassification.aggressive", 1.6, 0.92, 2.3));

    private StarterModel() {}

    /** Made anew, and the same, on each call. */
    public static Posterior posterior() {
        LocalDate held = PublishedModel.LAST_TRUSTED_DATE;
        var simulator = CohortSimulator.realisticTiming(held);
        List<FollowUp> cohort = simulator.stream(PUBLISHED_PATIENTS, SEED)
                .map(patient -> FollowUp.of(patient.history(), held))
                .toList();
        Draws simulated = new Fitter(cohort, simulator.specification())
                .approximate(DRAWS, SEED)
                .draws();

        Parameters full = simulator.specification().parameters();
        Specification specification = simulator.specification().reducedTo(Variant.UNADJUSTED);
        double[][] draws = specification.parameters().names().stream()
                .map(name -> stretched(simulated.of(full.indexOf(name)), requireNonNull(PUBLISHED.get(name))))
                .toArray(double[][]::new);

        Map<String, Range> ranges =
                new TreeMap<>(Design.of(specification, cohort).ranges());
        double day = (double) held.toEpochDay();
        ranges.put(Design.key(Part.RECLASSIFICATION, Covariate.DATE), new Range(day, day, day));
        return new Posterior(new Design(specification, ranges), new Draws(1, draws));
    }

    /** Each side of the median is stretched by itself, for the published intervals are not symmetric. */
    private static double[] stretched(double[] draws, IntervalEstimate target) {
        var quantiles = new Quantiles(draws);
        IntervalEstimate source = quantiles.around(quantiles.at(0.5));
        double below = (target.value() - target.lower()) / (source.value() - source.lower());
        double above = (target.upper() - target.value()) / (source.upper() - source.value());
        return Arrays.stream(draws)
                .map(draw -> target.value() + (draw - source.value()) * (draw < source.value() ? below : above))
                .toArray();
    }

    private static Map.Entry<String, IntervalEstimate> published(
            String name, double median, double lower, double upper) {
        return Map.entry(name, new IntervalEstimate(median, lower, upper));
    }
}
