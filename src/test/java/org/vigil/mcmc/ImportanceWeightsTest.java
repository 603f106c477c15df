package org.vigil.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportanceWeightsTest {
    /** Expected values: psis of R's loo 2.5.1, with r_eff = 1, on the ratios u^−power. */
    @ParameterizedTest
    @CsvSource({
        "4000, 0.3, 0.458344828046, 3102.17172135, 0.413357761273, true",
        "4000, 0.6, 0.756634564904, 356.367931995, 0.276674894376, false",
        "4000, 0.9, 1.04827609572, 20.5235281844, 0.113610184554, false",
        "100, 0.6, 0.946759144407, 34.4254920492, 0.316530488818, false"
    })
    void matchesLoo(int draws, double power, double paretoK, double ess, double mean, boolean reliable) {
        double[] uniforms = Lehmer.uniforms(draws);

        var weights = ImportanceWeights.of(
                Arrays.stream(uniforms).map(u -> -5000 - power * Math.log(u)).toArray());

        assertThat(weights.paretoK()).isCloseTo(paretoK, within(1e-9));
        assertThat(weights.effectiveSampleSize()).isCloseTo(ess, within(1e-6));
        assertThat(weights.mean(uniforms)).isCloseTo(mean, within(1e-10));
        assertThat(weights.reliable()).isEqualTo(reliable);
    }

    @Test
    void equalWeightsGivePlainSummaries() {
        double[] values = IntStream.range(0, 4000).mapToDouble(i -> 4000 - i).toArray();

        var weights = ImportanceWeights.equal(4000);

        assertThat(weights.effectiveSampleSize()).isEqualTo(4000);
        assertThat(weights.paretoK()).isNull();
        assertThat(weights.reliable()).isTrue();
        assertThat(weights.mean(values)).isCloseTo(2000.5, within(1e-9));
        assertThat(weights.quantiles(values, 0.975, 0.025, 0, 1)).containsExactly(3900, 100, 1, 4000);
    }

    @Test
    void aHeavyTailOfNegligibleSizeRaisesNoAlarm() {
        var weights = ImportanceWeights.of(
                Arrays.stream(Lehmer.uniforms(4000)).map(u -> 1e-9 / u).toArray());

        assertThat(weights.paretoK()).isNull();
        assertThat(weights.reliable()).isTrue();
    }

    @Test
    void fewEffectiveDrawsAreUnreliableEvenWithoutAParetoK() {
        double[] logRatios = new double[4000];
        Arrays.fill(logRatios, 20, 4000, Double.NEGATIVE_INFINITY);

        var weights = ImportanceWeights.of(logRatios);

        assertThat(weights.effectiveSampleSize()).isEqualTo(20);
        assertThat(weights.paretoK()).isNull();
        assertThat(weights.reliable()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void refusesRatiosWithoutMeaning(double logRatio) {
        assertThatIllegalArgumentException().isThrownBy(() -> ImportanceWeights.of(new double[] {0, logRatio}));
    }

    @Property(tries = 300, seed = "1")
    void anyRatiosGiveFiniteWeightsAndTheQuantilesOfADirectCount(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int draws,
            @ForAll @IntRange(min = -3, max = 4) int digits) {
        var random = new Random(seed);
        double[] values = random.ints(draws, 0, 40).asDoubleStream().toArray();
        double probability = random.nextDouble();

        var weights = ImportanceWeights.of(random.ints(draws, 0, 100)
                .mapToDouble(step -> step * Math.pow(10, digits))
                .toArray());

        double[] normalised = weights.normalised();
        double expected = Arrays.stream(values)
                .filter(limit -> probability
                        <= IntStream.range(0, draws)
                                .mapToDouble(i -> values[i] <= limit ? normalised[i] : 0)
                                .sum())
                .min()
                .orElseThrow();
        assertThat(Arrays.stream(normalised).sum()).isCloseTo(1, within(1e-12));
        assertThat(weights.paretoK() == null || Double.isFinite(weights.paretoK()))
                .isTrue();
        assertThat(weights.quantiles(values, probability)).containsExactly(expected);
    }
}
