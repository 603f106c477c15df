package org.vigil.model.statistics;

/**
 * Two hundred cases that R reproduces: {@code i <- 0:199; x <- sin(i); z <- cos(3 * i); p <- plogis(-0.5 + 1.5 * x +
 * 0.7 * z); y <- (i * 0.6180339887) %% 1 < p}.
 */
final class Example {
    final double[][] rows = new double[200][];
    final double[] probabilities = new double[200];
    final boolean[] outcomes = new boolean[200];

    Example() {
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[] {1, Math.sin(i), Math.cos(3 * i)};
            probabilities[i] = LogOdds.toProbability(-0.5 + 1.5 * rows[i][1] + 0.7 * rows[i][2]);
            outcomes[i] = (i * 0.6180339887) % 1 < probabilities[i];
        }
    }
}
