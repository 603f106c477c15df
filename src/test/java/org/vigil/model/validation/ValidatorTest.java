package org.vigil.model.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vigil.mcmc.Draws;
import org.vigil.model.derivation.Derivation;
import org.vigil.model.fitting.FitProgress;
import org.vigil.model.fitting.FitSettings;
import org.vigil.model.fitting.Fitter;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Part;
import org.vigil.model.history.Psa;
import org.vigil.model.history.Surgery;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.simulation.CohortSimulator;
import org.vigil.model.specification.Design;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Variant;
import org.vigil.model.statistics.Calibration;
import org.vigil.model.statistics.Forecasts;
import org.vigil.model.statistics.Outcomes;
import org.vigil.model.validation.LogisticComparator.Case;

class ValidatorTest {
    private static final LocalDate TODAY = LocalDate.of(2025, 6, 1);
    private static final CohortSimulator SIMULATOR = CohortSimulator.paperTiming(TODAY);

    @Test
    void hidingPathologyByReweightingAgreesWithARefitThatNeverSawIt() {
        List<FollowUp> cohort = cohort(120);
        Specification specification = Derivation.specification(cohort, Variant.UNADJUSTED);
        Posterior posterior = fit(cohort, specification);
        FollowUp seen = cohort.stream()
                .filter(man -> man.observedState() != null && !man.reclassified())
                .findFirst()
                .orElseThrow();
        FollowUp hidden = FollowUp.of(seen.history().withPathologyHidden(), TODAY);
        List<FollowUp> without = new ArrayList<>(cohort);
        without.set(cohort.indexOf(seen), hidden);

        double refitted =
                Reweighted.of(fit(without, specification), hidden, hidden).probability();

        double inSample = Reweighted.of(posterior, hidden, hidden).probability();
        assertThat(ValidatedPatient.of("1", posterior, seen).probabilityAggressive())
                .isCloseTo(refitted, within(0.008));
        assertThat(inSample).as("without reweighting").isNotCloseTo(refitted, within(0.016));
    }

    @Test
    void theGeneratingValuesAreCalibratedInEveryPartAndShiftedOnesAreNot() {
        List<FollowUp> cohort = cohort(2000);
        double[] shifted = SIMULATOR.values();
        shifted[SIMULATOR.specification().parameters().first(Part.SURGERY)] += 0.5;

        assertThat(validate(cohort, SIMULATOR.values()).parts())
                .hasSize(3)
                .allSatisfy(part -> assertThat(chiSquared(part.calibration())).isLessThan(23.2)); // 1% on 10 df
        assertThat(chiSquared(validate(cohort, shifted).parts().get(2).calibration()))
                .isGreaterThan(23.2);
    }

    @Test
    void tooFewObservedStatesGiveProbabilitiesButNoAccuracy() {
        Validation validation = validate(cohort(40), SIMULATOR.values());

        assertThat(validation.accuracy()).isNull();
        assertThat(validation.patients())
                .isNotEmpty()
                .hasSize(validation.observedStates().indolent()
                        + validation.observedStates().aggressive());
    }

    /** The paper's table of final biopsy against pathology, and the figures it reports from it. */
    @Test
    void theLastBiopsyScoresAsInThePaper() {
        List<Integer> men = IntStream.range(0, 161).boxed().toList();
        boolean[] aggressive = Outcomes.of(men, man -> man >= 83);
        double[] reclassified = men.stream()
                .mapToDouble(man -> man < 17 || man >= 161 - 48 ? 1 : 0)
                .toArray();
        double[] perfect = men.stream().mapToDouble(man -> man / 160.0).toArray();

        Accuracy accuracy = Accuracy.of(aggressive, perfect, reclassified, reclassified);

        assertThat(accuracy.lastBiopsySensitivity()).isEqualTo(48 / 78.0);
        assertThat(accuracy.lastBiopsy().meanSquaredError().value()).isCloseTo(0.292, within(0.0005));
        assertThat(accuracy.lastBiopsy().falsePositiveRate().lower()).isCloseTo(0.12, within(0.01));
        assertThat(accuracy.lastBiopsy().falsePositiveRate().upper()).isCloseTo(0.29, within(0.01));
        assertThat(accuracy.model().auc().value()).isCloseTo(1, within(1e-12));
        assertThat(accuracy.falsePositiveRateAvoided().value()).isEqualTo(17 / 83.0);
        Accuracy.NetBenefit atHalf = accuracy.decisionCurve().get(49);
        assertThat(new double[] {atHalf.threshold(), atHalf.lastBiopsy(), atHalf.treatAll()})
                .containsExactly(new double[] {0.5, (48 - 17) / 161.0, (78 - 83) / 161.0}, within(1e-12));
    }

    @Test
    void theComparatorSummarisesAManAtHisSurgery() {
        LocalDate diagnosis = LocalDate.of(2012, 1, 1);
        History man = History.of(diagnosis.minusYears(60), diagnosis)
                .withVolume(40.0)
                .plus(new Psa(diagnosis, 4), new Psa(diagnosis.plusYears(4), 8), new Psa(diagnosis.plusYears(5), 0.01))
                .plus(new Biopsy(diagnosis.plusYears(1), 0), new Biopsy(diagnosis.plusYears(3), 2))
                .withSurgery(new Surgery(diagnosis.plusYears(4), 2));

        assertThat(LogisticComparator.summaries(FollowUp.of(man, TODAY)))
                .containsExactly(new double[] {1, 64, 1, 4, 0.2, Math.log(2) / 4}, within(1e-12));
    }

    @Test
    void crossValidationFindsNothingInNoiseThatTheWholeFitSeparates() {
        var random = new Random(1);
        List<Case> noise = IntStream.range(0, 100)
                .mapToObj(man -> new Case(random.doubles(40).toArray(), man % 2 == 0))
                .toList();
        boolean[] aggressive = Outcomes.of(noise, Case::aggressive);
        var whole = new LogisticComparator(noise);

        double[] inSample = noise.stream()
                .mapToDouble(man -> whole.probability(man.summaries()))
                .toArray();

        assertThat(Forecasts.of(inSample, aggressive).auc()).isGreaterThan(0.8);
        assertThat(Forecasts.of(LogisticComparator.crossValidated(noise), aggressive)
                        .auc())
                .isCloseTo(0.5, within(0.15));
    }

    private static List<FollowUp> cohort(int patients) {
        return SIMULATOR.stream(patients, 1)
                .map(man -> FollowUp.of(man.history(), TODAY))
                .toList();
    }

    private static Posterior fit(List<FollowUp> cohort, Specification specification) {
        return new Fitter(cohort, specification)
                .fit(FitSettings.defaults(1), FitProgress.IGNORED)
                .posterior();
    }

    private static Validation validate(List<FollowUp> cohort, double[] values) {
        var validator = new Validator(
                new Posterior(Design.of(SIMULATOR.specification(), cohort), Draws.ofRows(1, new double[][] {values})));
        cohort.forEach(man -> validator.add("any", man));
        return validator.result();
    }

    /** Hosmer and Lemeshow's statistic. */
    private static double chiSquared(Calibration calibration) {
        return calibration.groups().stream()
                .mapToDouble(group -> group.cases()
                        * Math.pow(group.observed().value() - group.predicted(), 2)
                        / (group.predicted() * (1 - group.predicted())))
                .sum();
    }
}
