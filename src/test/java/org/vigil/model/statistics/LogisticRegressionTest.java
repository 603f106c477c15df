package org.vigil.model.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LogisticRegressionTest {
    /** Expected values: glm, AIC and predict in R 4. */
    @Test
    void matchesGlmUnderAFlatPrior() {
        var example = new Example();

        var fit = LogisticRegression.fit(example.rows, example.outcomes, 1e6);

        IntervalEstimate estimate = fit.estimate(new double[] {1, 0.3, -1});
        assertThat(fit.coefficients())
                .containsExactly(new double[] {-0.460171281856, 1.718928213194, 0.721254905425}, within(1e-8));
        assertThat(fit.aic()).isCloseTo(217.908489336, within(1e-8));
        assertThat(LogOdds.of(estimate.value())).isCloseTo(-0.665747723323, within(1e-8));
        assertThat(LogOdds.of(estimate.upper()))
                .isCloseTo(-0.665747723323 + 1.959963985 * 0.298757437345, within(1e-7));
    }

    @Test
    void separatedOutcomesAndARepeatedColumnGiveTheFiniteMode() {
        double[][] rows = {{-1, -1}, {-1, -1}, {1, 1}, {1, 1}};

        double[] mode = LogisticRegression.fit(rows, new boolean[] {false, false, true, true}, 10)
                .coefficients();

        // At the mode, the score of the four rows balances that of the prior.
        assertThat(4 * LogOdds.toProbability(-mode[0] - mode[1])).isCloseTo(mode[0] / 100, within(1e-9));
        assertThat(mode[1]).isCloseTo(mode[0], within(1e-9));
    }

    @Test
    void refusesADesignWithAMissingValue() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LogisticRegression.fit(new double[][] {{1}, {Double.NaN}}, new boolean[2], 10));
    }
}
