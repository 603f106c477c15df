package org.vigil.model.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Predicted probabilities beside what happened. A measure that needs both outcomes is NaN without them. */
public final class Forecasts {
    private final double[] probabilities;
    private final boolean[] outcomes;
    private final int[] descending;
    private final int[] counts;

    /** Calling every case positive whose probability is at least the threshold gives these two rates. */
    public record RocPoint(double threshold, double falsePositiveRate, double sensitivity) {}

    private Forecasts(double[] probabilities, boolean[] outcomes, int[] descending, int[] counts) {
        this.probabilities = probabilities;
        this.outcomes = outcomes;
        this.descending = descending;
        this.counts = counts;
    }

    public static Forecasts of(double[] probabilities, boolean[] outcomes) {
        if (probabilities.length != outcomes.length
                || !Arrays.stream(probabilities).allMatch(p -> p >= 0 && p <= 1)) {
            throw new IllegalArgumentException("Each outcome needs one probability between 0 and 1");
        }
        int[] descending = IntStream.range(0, outcomes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -probabilities[i]))
                .mapToInt(i -> i)
                .toArray();
        int[] once = new int[outcomes.length];
        Arrays.fill(once, 1);
        return new Forecasts(probabilities.clone(), outcomes.clone(), descending, once);
    }

    /** The same cases, each counted as often as a bootstrap sample drew it. */
    public Forecasts resampled(int[] counts) {
        return new Forecasts(probabilities, outcomes, descending, counts);
    }

    /** The Brier score. */
    public double meanSquaredError() {
        double sum = 0;
        for (int i = 0; i < counts.length; i++) {
            double error = (outcomes[i] ? 1 : 0) - probabilities[i];
            sum += counts[i] * error * error;
        }
        return sum / (count(true, 0) + count(false, 0));
    }

    /** The chance that a case with the event outranks one without it. A tie counts half. */
    public double auc() {
        double area = 0;
        var previous = new RocPoint(1, 0, 0);
        for (RocPoint point : roc()) {
            area += (point.falsePositiveRate() - previous.falsePositiveRate())
                    * (point.sensitivity() + previous.sensitivity())
                    / 2;
            previous = point;
        }
        return previous.sensitivity() > 0 ? area : Double.NaN;
    }

    /** One point for each distinct probability, from the highest. The curve's start at (0, 0) is implied. */
    public List<RocPoint> roc() {
        double events = count(true, 0);
        double nonEvents = count(false, 0);
        List<RocPoint> points = new ArrayList<>();
        int truePositives = 0;
        int falsePositives = 0;
        for (int rank = 0; rank < descending.length; rank++) {
            int i = descending[rank];
            truePositives += outcomes[i] ? counts[i] : 0;
            falsePositives += outcomes[i] ? 0 : counts[i];
            if (rank + 1 == descending.length || probabilities[descending[rank + 1]] < probabilities[i]) {
                points.add(new RocPoint(probabilities[i], falsePositives / nonEvents, truePositives / events));
            }
        }
        return points;
    }

    public double sensitivity(double threshold) {
        return (double) count(true, threshold) / count(true, 0);
    }

    public double falsePositiveRate(double threshold) {
        return (double) count(false, threshold) / count(false, 0);
    }

    /** The false-positive rate of the highest threshold that reaches this sensitivity. */
    public double falsePositiveRateAt(double sensitivity) {
        if (sensitivity == 0) {
            return 0;
        }
        return roc().stream()
                .filter(point -> point.sensitivity() >= sensitivity)
                .mapToDouble(RocPoint::falsePositiveRate)
                .findFirst()
                .orElse(Double.NaN);
    }

    /**
     * True positives per case from acting at this threshold, less false positives weighted by the threshold's odds: one
     * point of a decision curve (Vickers and Elkin 2006).
     */
    public double netBenefit(double threshold) {
        return (count(true, threshold) - count(false, threshold) * threshold / (1 - threshold))
                / (count(true, 0) + count(false, 0));
    }

    private int count(boolean outcome, double threshold) {
        int count = 0;
        for (int i = 0; i < counts.length; i++) {
            count += outcomes[i] == outcome && probabilities[i] >= threshold ? counts[i] : 0;
        }
        return count;
    }
}
