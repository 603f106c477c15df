package org.vigil.model.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    private final Example example = new Example();
    private final Calibration calibration = Calibration.of(example.probabilities, example.outcomes);

    /** Expected values: glm(y ~ ns(qlogis(p), df = 2)) in R, which lacks the weak prior. */
    @Test
    void theCurveMatchesRAtBothEnds() {
        assertThat(calibration.curve().get(0).predicted()).isCloseTo(0.0734105482412, within(1e-12));
        assertMatches(calibration.curve().get(0).observed(), 0.0406697512, 0.0097838661, 0.1539027969, 1e-4);
        assertMatches(calibration.curve().get(40).observed(), 0.8284504899, 0.6410654147, 0.9288646730, 1e-4);
    }

    /** Expected values: prop.test(1, 20, correct = FALSE) in R. */
    @Test
    void groupsAreTenthsWithWilsonIntervals() {
        assertThat(calibration.events()).isEqualTo(84);
        assertThat(calibration.meanPredicted()).isCloseTo(0.407489079798, within(1e-11));
        assertThat(calibration.groups()).hasSize(10).allMatch(group -> group.cases() == 20);
        assertThat(calibration.groups().get(0).predicted()).isCloseTo(0.0833905666315, within(1e-12));
        assertMatches(calibration.groups().get(0).observed(), 0.05, 0.0088814488008, 0.2361311934467, 1e-10);
    }

    @Test
    void onePredictionOrOneOutcomeGivesGroupsButNoCurve() {
        double[] constant = new double[200];
        Arrays.fill(constant, 0.3);

        assertThat(Calibration.of(constant, example.outcomes).curve()).isEmpty();
        assertThat(Calibration.of(constant, example.outcomes).groups()).hasSize(1);
        assertThat(Calibration.of(example.probabilities, new boolean[200]).curve())
                .isEmpty();
    }

    private static void assertMatches(
            IntervalEstimate actual, double value, double lower, double upper, double tolerance) {
        assertThat(new double[] {actual.value(), actual.lower(), actual.upper()})
                .containsExactly(new double[] {value, lower, upper}, within(tolerance));
    }
}
