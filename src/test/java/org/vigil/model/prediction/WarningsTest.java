package org.vigil.model.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.Exit;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Psa;
import org.vigil.model.history.Surgery;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.simulation.CohortSimulator;
import org.vigil.model.simulation.StarterModel;

class WarningsTest {

    private static final Posterior MODEL = StarterModel.posterior();
    private static final LocalDate DIAGNOSIS = LocalDate.of(2020, 1, 1);
    private static final LocalDate TODAY = LocalDate.of(2023, 1, 1);
    private static final History ORDINARY = History.of(DIAGNOSIS.minusYears(65), DIAGNOSIS)
            .withVolume(50.0)
            .withResults(
                    IntStream.range(0, 6)
                            .mapToObj(i -> new Psa(DIAGNOSIS.plusMonths(6L * i), 4 + 0.1 * i))
                            .toList(),
                    List.of(new Biopsy(DIAGNOSIS.plusYears(1), 1)));

    @Test
    void anOrdinaryManGetsNone() {
        assertThat(codes(ORDINARY, TODAY)).isEmpty();
    }

    @Test
    void aSlippedDecimalPointIsNamedAndItsNeighboursAreNot() {
        assertThat(warnings(ORDINARY.plus(new Psa(TODAY, 46), new Psa(DIAGNOSIS.plusDays(9), 0.41)), TODAY))
                .filteredOn(warning -> warning.code().equals("psa_outlier"))
                .extracting(warning -> warning.message().replaceFirst(" is far from.*", ""))
                .containsExactlyInAnyOrder("The PSA of 46 ng/mL on 2023-01-01", "The PSA of 0.41 ng/mL on 2020-01-10");
    }

    @Test
    void fewMenWhoFollowTheModelHaveAnOutlier() {
        long flagged = CohortSimulator.realisticTiming(TODAY).stream(1000, 1)
                .filter(man -> !PsaOutliers.of(MODEL, FollowUp.of(man.history(), TODAY))
                        .isEmpty())
                .count();

        assertThat(flagged).isLessThan(15);
    }

    @Test
    void wildValuesMakeTheWeightsUnreliable() {
        Psa[] wild = IntStream.range(0, 30)
                .mapToObj(i -> new Psa(DIAGNOSIS.plusDays(10L * i), i % 2 == 0 ? 400 : 0.04))
                .toArray(Psa[]::new);

        assertThat(codes(ORDINARY.plus(wild), TODAY)).contains("unreliable_weights");
    }

    @Test
    void valuesOutsideTheFitAreNamed() {
        History young = History.of(DIAGNOSIS.minusYears(30), DIAGNOSIS)
                .withVolume(400.0)
                .withResults(ORDINARY.psa(), List.of());

        assertThat(warnings(young, TODAY)).anyMatch(warning -> warning.message().contains("in: age, prostate volume."));
    }

    @Test
    void missingAndUnusableMeasurements() {
        assertThat(codes(ORDINARY.withVolume(null), TODAY)).containsExactly("no_volume");
        assertThat(codes(ORDINARY.plus(new Psa(TODAY, 0)), TODAY)).containsExactly("psa_zero");
        assertThat(codes(ORDINARY.withResults(List.of(), List.of()), DIAGNOSIS)).containsExactly("no_psa");
    }

    @Test
    void silenceIsFirstOverdueAndThenLost() {
        assertThat(codes(ORDINARY, LocalDate.of(2023, 7, 1))).isEmpty();
        assertThat(codes(ORDINARY, LocalDate.of(2023, 7, 2))).containsExactly("psa_overdue");
        assertThat(codes(ORDINARY, LocalDate.of(2024, 7, 2)))
                .containsExactly("lost_to_follow_up", "psa_overdue", "biopsy_overdue");
    }

    @Test
    void aHigherGradeIsNeverHiddenEvenWhereItIsNotUsed() {
        History upgraded = ORDINARY.plus(new Biopsy(TODAY, 3));
        Exit exit = new Exit(TODAY.minusDays(1), Exit.Reason.LOST_TO_FOLLOW_UP);

        assertThat(codes(upgraded, TODAY)).containsExactly("reclassified");
        assertThat(codes(upgraded.withExit(exit), TODAY))
                .containsExactly("higher_grade_not_used", "follow_up_ended", "results_after_follow_up");
        assertThat(codes(ORDINARY.withExit(exit).withSurgery(new Surgery(TODAY, 3)), TODAY))
                .contains("surgery_not_used");
    }

    @Test
    void surgeryWithoutAGradeAsksForIt() {
        assertThat(codes(ORDINARY.withSurgery(new Surgery(TODAY, null)), TODAY)).containsExactly("pathology_missing");
    }

    private static List<String> codes(History history, LocalDate asOf) {
        return warnings(history, asOf).stream().map(Warning::code).toList();
    }

    private static List<Warning> warnings(History history, LocalDate asOf) {
        FollowUp man = FollowUp.of(history, asOf);
        return Stream.concat(
                        HistoryWarnings.about(man).stream(),
                        ModelWarnings.about(Reweighted.of(MODEL, man, null)).stream())
                .toList();
    }
}
