package org.vigil.model.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.vigil.model.statistics.Forecasts.RocPoint;

class ForecastsTest {
    private final Forecasts five =
            Forecasts.of(new double[] {0.1, 0.9, 0.5, 0.5, 0.3}, new boolean[] {false, true, true, false, false});

    /** Expected values: the statistic of R's wilcox.test over the number of pairs, and mean((p - y)^2). */
    @Test
    void matchesROnTiedPredictions() {
        var example = new Example();
        double[] rounded = Arrays.stream(example.probabilities)
                .map(p -> Math.rint(10 * p) / 10)
                .toArray();

        var forecasts = Forecasts.of(rounded, example.outcomes);

        assertThat(forecasts.auc()).isCloseTo(0.797054597701, within(1e-11));
        assertThat(forecasts.meanSquaredError()).isCloseTo(0.1797, within(1e-12));
    }

    @Test
    void tiedCasesEnterTheRocCurveTogether() {
        assertThat(five.roc())
                .containsExactly(
                        new RocPoint(0.9, 0, 0.5),
                        new RocPoint(0.5, 1 / 3.0, 1),
                        new RocPoint(0.3, 2 / 3.0, 1),
                        new RocPoint(0.1, 1, 1));
        assertThat(five.sensitivity(0.6)).isEqualTo(0.5);
        assertThat(five.falsePositiveRateAt(0.5)).isZero();
        assertThat(five.falsePositiveRateAt(0.51)).isEqualTo(1 / 3.0);
    }

    @Test
    void netBenefitWeighsFalsePositivesByTheThresholdsOdds() {
        assertThat(five.netBenefit(0.2)).isCloseTo((2 - 2 * 0.25) / 5, within(1e-15));
    }

    @Test
    void aResampleCountsEachCaseAsOftenAsItWasDrawn() {
        var written =
                Forecasts.of(new double[] {0.9, 0.5, 0.5, 0.5, 0.3}, new boolean[] {true, true, false, false, false});

        var resampled = five.resampled(new int[] {0, 1, 1, 2, 1});

        assertThat(resampled.auc()).isEqualTo(written.auc());
        assertThat(resampled.meanSquaredError()).isCloseTo(written.meanSquaredError(), within(1e-15));
    }

    @Test
    void oneOutcomeAloneHasNoAuc() {
        assertThat(five.resampled(new int[] {5, 0, 0, 0, 0}).auc()).isNaN();
        assertThat(five.resampled(new int[] {0, 5, 0, 0, 0}).auc()).isNaN();
    }

    /** The mean squared error of 80 misses in 400 is a binomial share: qbinom(c(0.025, 0.975), 400, 0.2) is 65, 96. */
    @Test
    void theBootstrapFindsABinomialInterval() {
        boolean[] missed = new boolean[400];
        Arrays.fill(missed, 0, 80, true);
        var forecasts = Forecasts.of(new double[400], missed);

        IntervalEstimate error = new Bootstrap(400, 4000, 1)
                .estimate(counts -> forecasts.resampled(counts).meanSquaredError());

        assertThat(error.value()).isEqualTo(0.2);
        assertThat(400 * error.lower()).isCloseTo(65, within(1.01));
        assertThat(400 * error.upper()).isCloseTo(96, within(1.01));
    }
}
