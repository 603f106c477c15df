package org.vigil.model.likelihood;

import java.util.Arrays;
import java.util.List;

/** One thread's working space for one regression. Every block reuses it, so it stays in cache. */
final class RegressionScratch {

    /** [layer][lane] */
    final double[][] indolentOdds;

    final double[][] aggressiveOdds;
    final double[] indolentDivisor;
    final double[] aggressiveDivisor;
    final double[] probabilityAggressive;
    final double[] perLane;

    RegressionScratch(List<RegressionBlock> blocks, int lanes) {
        int layers = blocks.stream()
                .mapToInt(block -> block.layerSizes().length)
                .max()
                .orElse(0);
        int[] widest = new int[layers];
        for (RegressionBlock block : blocks) {
            for (int layer = 0; layer < block.layerSizes().length; layer++) {
                widest[layer] = Math.max(widest[layer], block.layerSizes()[layer]);
            }
        }
        indolentOdds = Arrays.stream(widest).mapToObj(double[]::new).toArray(double[][]::new);
        aggressiveOdds = Arrays.stream(widest).mapToObj(double[]::new).toArray(double[][]::new);
        indolentDivisor = new double[lanes];
        aggressiveDivisor = new double[lanes];
        probabilityAggressive = new double[lanes];
        perLane = new double[lanes];
    }

    void resetDivisors() {
        Arrays.fill(indolentDivisor, 1);
        Arrays.fill(aggressiveDivisor, 1);
    }
}
