package org.vigil.model.likelihood;

import java.util.Arrays;

/**
 * What the regressions have to say about each man of a block, and the answer they get back. Apart from a factor that
 * both states share, his likelihood is 1/indolentDivisor or e^gain/aggressiveDivisor. Keeping the divisors out of logs
 * saves a log for every row.
 */
final class Mixture {

    final double[] gain;
    final double[] indolentDivisor;
    final double[] aggressiveDivisor;

    /** P(aggressive) given everything about him, which weights the two states' gradients. */
    final double[] aggressive;

    Mixture(int patients) {
        gain = new double[patients];
        indolentDivisor = new double[patients];
        aggressiveDivisor = new double[patients];
        aggressive = new double[patients];
    }

    void reset() {
        Arrays.fill(gain, 0);
        Arrays.fill(indolentDivisor, 1);
        Arrays.fill(aggressiveDivisor, 1);
    }
}
