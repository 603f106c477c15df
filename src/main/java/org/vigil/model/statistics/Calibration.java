package org.vigil.model.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;
import org.vigil.model.specification.NaturalSpline;

/**
 * How often the event happened, against how often it was predicted to.
 *
 * @param curve a logistic regression of the outcome on a natural spline (2 df) of the predicted log odds, with a
 *     pointwise band; empty when all cases have one outcome or one prediction
 * @param groups up to ten groups of about equal size by rising prediction, with Wilson intervals
 */
public record Calibration(int cases, int events, double meanPredicted, List<Point> curve, List<Group> groups) {
    private static final int CURVE_POINTS = 41;
    private static final int MOST_GROUPS = 10;
    private static final int SMALLEST_GROUP = 10;
    private static final double PRIOR_SD = 100;
    private static final double EXTREME = 1e-6;

    public record Point(double predicted, IntervalEstimate observed) {}

    public record Group(int cases, double predicted, IntervalEstimate observed) {}

    /** Of one or more cases. */
    public static Calibration of(double[] probabilities, boolean[] outcomes) {
        int events = (int)
                IntStream.range(0, outcomes.length).filter(i -> outcomes[i]).count();
        List<Point> curve = events == 0 || events == outcomes.length ? List.of() : curve(probabilities, outcomes);
        return new Calibration(
                outcomes.length, events, StatUtils.mean(probabilities), curve, groups(probabilities, outcomes));
    }

    /** On the log odds, unlike the paper's curve, so that perfect calibration is among the curves it can draw. */
    private static List<Point> curve(double[] probabilities, boolean[] outcomes) {
        double[] logOdds = Arrays.stream(probabilities)
                .map(p -> LogOdds.of(Math.min(Math.max(p, EXTREME), 1 - EXTREME)))
                .toArray();
        var quantiles = new Quantiles(logOdds);
        double lowest = quantiles.at(0);
        double median = quantiles.at(0.5);
        double highest = quantiles.at(1);
        if (highest - lowest < EXTREME) {
            return List.of();
        }
        double knot = median - lowest > EXTREME && highest - median > EXTREME ? median : (lowest + highest) / 2;
        var spline = new NaturalSpline(new double[] {knot}, lowest, highest);
        DoubleFunction<double[]> row = value -> {
            double[] basis = spline.at(value);
            return new double[] {1, basis[0], basis[1]};
        };
        var fit = LogisticRegression.fit(
                Arrays.stream(logOdds).mapToObj(row).toArray(double[][]::new), outcomes, PRIOR_SD);
        double from = LogOdds.toProbability(lowest);
        double step = (LogOdds.toProbability(highest) - from) / (CURVE_POINTS - 1);
        return IntStream.range(0, CURVE_POINTS)
                .mapToDouble(i -> from + i * step)
                .mapToObj(predicted -> new Point(predicted, fit.estimate(row.apply(LogOdds.of(predicted)))))
                .toList();
    }

    private static List<Group> groups(double[] probabilities, boolean[] outcomes) {
        int count = Math.min(Math.max(outcomes.length / SMALLEST_GROUP, 1), MOST_GROUPS);
        var quantiles = new Quantiles(probabilities);
        List<Group> groups = new ArrayList<>();
        for (int group = 0; group < count; group++) {
            double above = group == 0 ? -1 : quantiles.at((double) group / count);
            double through = quantiles.at((group + 1.0) / count);
            int[] members = IntStream.range(0, outcomes.length)
                    .filter(i -> probabilities[i] > above && probabilities[i] <= through)
                    .toArray();
            if (members.length > 0) {
                int events =
                        (int) Arrays.stream(members).filter(i -> outcomes[i]).count();
                double predicted = Arrays.stream(members)
                                .mapToDouble(i -> probabilities[i])
                                .sum()
                        / members.length;
                groups.add(new Group(members.length, predicted, share(events, members.length)));
            }
        }
        return groups;
    }

    private static IntervalEstimate share(int events, int cases) {
        ConfidenceInterval wilson = IntervalUtils.getWilsonScoreInterval(cases, events, 0.95);
        return new IntervalEstimate(
                (double) events / cases,
                events == 0 ? 0 : wilson.getLowerBound(),
                events == cases ? 1 : wilson.getUpperBound());
    }
}
