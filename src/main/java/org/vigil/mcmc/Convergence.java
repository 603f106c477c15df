package org.vigil.mcmc;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Whether the chains of one parameter agree, and how many independent draws they are worth: Vehtari, Gelman, Simpson,
 * Carpenter and Bürkner (2021), "Rank-normalization, folding, and localization".
 *
 * @param rhat the larger of the rank-normalised split R-hat of the draws and of their distances from the median
 * @param bulkEss the effective sample size of the rank-normalised draws
 * @param tailEss the smaller effective sample size of the 5% and 95% quantiles
 */
public record Convergence(double rhat, double bulkEss, double tailEss) {
    private static final int MINIMUM_DRAWS = 12;
    private static final Convergence UNJUDGEABLE = new Convergence(Double.POSITIVE_INFINITY, 0, 0);

    /**
     * Draws that are too few, constant or not finite get an infinite R-hat and no effective draws, so that they fail
     * every threshold. No value is ever NaN.
     *
     * @param chains the draws by [chain][draw], the same number in each chain
     */
    public static Convergence of(double[][] chains) {
        if (chains.length == 0 || Arrays.stream(chains).anyMatch(chain -> chain.length != chains[0].length)) {
            throw new IllegalArgumentException("Diagnostics need one or more chains of equal length");
        }
        double[] sorted = sorted(chains);
        if (chains[0].length < MINIMUM_DRAWS || !Double.isFinite(sorted[sorted.length - 1] - sorted[0])) {
            return UNJUDGEABLE;
        }
        double[][] halves = split(chains);
        double median = quantile(sorted, 0.5);
        double[][] bulk = rankNormalised(halves);
        double[][] folded = rankNormalised(map(halves, draw -> Math.abs(draw - median)));
        double rhat = Math.max(rhat(bulk), rhat(folded));
        if (Double.isNaN(rhat)) {
            return UNJUDGEABLE;
        }
        double tailEss = Math.min(essBelow(halves, quantile(sorted, 0.05)), essBelow(halves, quantile(sorted, 0.95)));
        return new Convergence(rhat, EffectiveSampleSize.of(bulk), tailEss);
    }

    /** Equations 1 to 4. */
    private static double rhat(double[][] chains) {
        int draws = chains[0].length;
        double between = draws
                * StatUtils.variance(
                        Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
        double within = Arrays.stream(chains).mapToDouble(StatUtils::variance).sum() / chains.length;
        return Math.sqrt((between / within + draws - 1) / draws);
    }

    private static double essBelow(double[][] chains, double limit) {
        return EffectiveSampleSize.of(map(chains, draw -> draw <= limit ? 1 : 0));
    }

    /** Equation 14: the normal score of each draw's rank among all chains. Ties share their mean rank. */
    private static double[][] rankNormalised(double[][] chains) {
        double[] sorted = sorted(chains);
        double[] scores = new double[sorted.length];
        int first = 0;
        while (first < sorted.length) {
            int end = first + 1;
            while (end < sorted.length && sorted[end] == sorted[first]) {
                end++;
            }
            double share = ((first + end + 1) / 2.0 - 0.375) / (sorted.length + 0.25);
            Arrays.fill(scores, first, end, Math.sqrt(2) * Erf.erfInv(2 * share - 1));
            first = end;
        }
        return map(chains, draw -> scores[Arrays.binarySearch(sorted, draw)]);
    }

    /** Each chain's two halves, so that a drift within a chain shows. An odd chain loses its middle draw. */
    private static double[][] split(double[][] chains) {
        int draws = chains[0].length;
        double[][] halves = new double[2 * chains.length][];
        for (int chain = 0; chain < chains.length; chain++) {
            halves[2 * chain] = Arrays.copyOfRange(chains[chain], 0, draws / 2);
            halves[2 * chain + 1] = Arrays.copyOfRange(chains[chain], draws - draws / 2, draws);
        }
        return halves;
    }

    private static double quantile(double[] sorted, double probability) {
        double position = probability * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    private static double[] sorted(double[][] chains) {
        int draws = chains[0].length;
        double[] all = new double[chains.length * draws];
        for (int chain = 0; chain < chains.length; chain++) {
            System.arraycopy(chains[chain], 0, all, chain * draws, draws);
        }
        Arrays.sort(all);
        return all;
    }

    private static double[][] map(double[][] chains, DoubleUnaryOperator function) {
        double[][] mapped = new double[chains.length][chains[0].length];
        for (int chain = 0; chain < chains.length; chain++) {
            for (int draw = 0; draw < mapped[chain].length; draw++) {
                mapped[chain][draw] = function.applyAsDouble(chains[chain][draw]);
            }
        }
        return mapped;
    }
}
