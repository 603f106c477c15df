package org.vigil.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values: rhat, ess_bulk and ess_tail of R's posterior 1.4.0 on the same chains. */
class ConvergenceTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "independent draws, 1000, 0, 0, 1, 1.00065129432, 4188.10728847, 4097.56180288",
        "slow mixing, 1000, 0.9, 0, 1, 1.03272264711, 213.632874117, 439.637805684",
        "antithetic chains of odd length, 501, -0.4, 0, 1, 1.00184516549, 5450.46435344, 1964.3516646",
        "one chain elsewhere, 1000, 0.3, 0.5, 1, 1.26922631822, 11.130543457, 31.2214221651",
        "one chain wider, 1000, 0, 0, 3, 1.1851364092, 3700.65476623, 28.8422219758"
    })
    void matchesR(
            String name, int draws, double memory, double shift, double scale, double rhat, double bulk, double tail) {
        double[][] chains = autoregressive(draws, memory);
        Arrays.setAll(chains[3], draw -> chains[3][draw] * scale + shift);

        assertMatches(Convergence.of(chains), rhat, bulk, tail);
    }

    @Test
    void tiedDrawsShareTheirRank() {
        double[][] chains = autoregressive(1000, 0.5);
        for (double[] chain : chains) {
            Arrays.setAll(chain, draw -> Math.floor(10 * chain[draw]));
        }

        assertMatches(Convergence.of(chains), 1.0040403867289, 1330.604322686, 2100.9286712217);
    }

    @Test
    void drawsThatCannotBeJudgedFailEveryThreshold() {
        var failing = new Convergence(Double.POSITIVE_INFINITY, 0, 0);
        double[][] broken = autoregressive(100, 0);
        broken[2][7] = Double.NaN;

        assertThat(Convergence.of(new double[4][100])).isEqualTo(failing);
        assertThat(Convergence.of(broken)).isEqualTo(failing);
        assertThat(Convergence.of(autoregressive(5, 0))).isEqualTo(failing);
    }

    @Test
    void refusesChainsOfUnequalLength() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Convergence.of(new double[][] {new double[20], new double[21]}));
    }

    private static void assertMatches(Convergence actual, double rhat, double bulkEss, double tailEss) {
        assertThat(actual.rhat()).isCloseTo(rhat, within(1e-10));
        assertThat(actual.bulkEss()).isCloseTo(bulkEss, within(1e-6));
        assertThat(actual.tailEss()).isCloseTo(tailEss, within(1e-6));
    }

    private static double[][] autoregressive(int draws, double memory) {
        double[] uniforms = Lehmer.uniforms(4 * draws);
        double[][] chains = new double[4][draws];
        for (int chain = 0; chain < 4; chain++) {
            double state = 0;
            for (int draw = 0; draw < draws; draw++) {
                state = memory * state + (uniforms[chain * draws + draw] - 0.5);
                chains[chain][draw] = state;
            }
        }
        return chains;
    }
}
