package org.vigil.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vigil.model.fitting.Estimate;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Part;
import org.vigil.model.history.Row;
import org.vigil.model.history.State;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.specification.Variant;
import org.vigil.model.statistics.LogOdds;

class StarterModelTest {
    private static final Posterior STARTER = StarterModel.posterior();

    /** Expected values: the paper's appendix, for the model with both parts of the observation process. */
    @ParameterizedTest
    @CsvSource({
        "rho, 0.23, 0.16, 0.33",
        "psa.mean_slope.aggressive, 0.50, 0.39, 0.60",
        "psa.covariance, 0.041, 0.020, 0.063",
        "psa.sd_residual, 0.299, 0.294, 0.303",
        "reclassification.intercept, -2.9, -4.1, -1.8",
        "reclassification.aggressive, 1.6, 0.92, 2.3"
    })
    void hasThePublishedMediansAndIntervals(String name, double median, double lower, double upper) {
        Estimate estimate = Estimate.of(
                name, STARTER.draws(), STARTER.specification().parameters().indexOf(name));

        assertThat(new double[] {estimate.median(), estimate.lower(), estimate.upper()})
                .containsExactly(new double[] {median, lower, upper}, within(1e-4));
    }

    @Test
    void omitsOneHospitalsHabitsAndItsCalendarTrend() {
        assertThat(STARTER.specification().variant()).isEqualTo(Variant.UNADJUSTED);
        assertThat(riskOnFirstBiopsy(2000)).containsExactly(riskOnFirstBiopsy(2024));
    }

    /** With independent coefficients, the intercept alone would give these log odds an SD of 0.59. */
    @Test
    void correlationsKeepAPredictionTighterThanItsCoefficients() {
        double[] logOdds =
                Arrays.stream(riskOnFirstBiopsy(2024)).map(LogOdds::of).toArray();

        assertThat(Math.sqrt(StatUtils.variance(logOdds))).isLessThan(0.4);
    }

    @Test
    void newPatientsGetReliableWeights() {
        LocalDate today = LocalDate.of(2025, 1, 1);
        List<SimulatedPatient> cohort = CohortSimulator.realisticTiming(today).simulate(100, 5);

        assertThat(cohort)
                .allMatch(man -> Reweighted.of(STARTER, FollowUp.of(man.history(), today), null)
                        .weights()
                        .reliable());
    }

    private static double[] riskOnFirstBiopsy(int year) {
        History man = History.of(LocalDate.of(year - 68, 3, 1), LocalDate.of(year, 3, 1));
        Row row = Row.ofBiopsy(man, man.diagnosisDate().plusYears(1), false);
        return STARTER.eventProbabilities(Part.RECLASSIFICATION, row, State.INDOLENT);
    }
}
