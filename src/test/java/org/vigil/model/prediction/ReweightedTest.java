package org.vigil.model.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vigil.model.fitting.FitProgress;
import org.vigil.model.fitting.FitSettings;
import org.vigil.model.fitting.Fitter;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Part;
import org.vigil.model.history.Psa;
import org.vigil.model.history.Surgery;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.simulation.CohortSimulator;
import org.vigil.model.specification.Parameters;
import org.vigil.model.specification.Regression;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Term;

/** The cohort is small, so that one man moves the posterior and the weights have work to do. */
class ReweightedTest {

    private static final LocalDate TODAY = LocalDate.of(2025, 1, 1);
    private static final CohortSimulator SIMULATOR = CohortSimulator.paperTiming(TODAY);
    private static final Specification SPECIFICATION = new Specification(
            SIMULATOR.specification().age(),
            SIMULATOR.specification().volume(),
            Map.of(Part.BIOPSY, linearInTime(), Part.RECLASSIFICATION, linearInTime(), Part.SURGERY, linearInTime()),
            // So few men leave these weakly identified, and the chains would need far longer to agree this closely.
            Map.of(
                    "reclassification.aggressive",
                    new Scale(1.6, 0.5),
                    "surgery.aggressive",
                    new Scale(1, 0.3),
                    "biopsy.aggressive",
                    new Scale(-0.5, 0.3)));
    private static final List<FollowUp> OTHERS = SIMULATOR.stream(120, 2)
            .map(man -> FollowUp.of(man.history(), TODAY))
            .toList();

    private static final LocalDate DIAGNOSIS = LocalDate.of(2000, 1, 1);
    private static final History HISTORY = History.of(DIAGNOSIS.minusYears(64), DIAGNOSIS)
            .withVolume(40.0)
            .withResults(
                    IntStream.range(0, 18)
                            .mapToObj(i -> new Psa(
                                    DIAGNOSIS.plusMonths(6L * i), 5 * Math.exp(0.1 * i + (i % 2 == 0 ? 0.5 : -0.5))))
                            .toList(),
                    IntStream.of(1, 2, 3, 5, 6, 7, 8)
                            .mapToObj(year -> new Biopsy(DIAGNOSIS.plusYears(year), 1))
                            .toList());

    private static final FollowUp EARLY = FollowUp.of(HISTORY, DIAGNOSIS.plusYears(3));
    private static final FollowUp LATE = FollowUp.of(HISTORY, DIAGNOSIS.plusYears(9));

    private static final Posterior WITHOUT_HIM = fit();
    private static final Posterior WITH_EARLY = fit(EARLY);
    private static final Posterior WITH_LATE = fit(LATE);

    /** About three Monte Carlo standard errors of a difference. */
    private static final double NOISE = 0.006;

    private static final double RESIDUAL_SD_NOISE = 0.0002;

    @Test
    void anUnchangedManHasEqualWeights() {
        Reweighted answer = Reweighted.of(WITH_LATE, LATE, LATE);

        assertThat(answer.weights().effectiveSampleSize())
                .isEqualTo(answer.weights().draws());
        assertThat(answer.weights().paretoK()).isNull();
    }

    @Test
    void aNewManGetsTheAnswerOfARefitThatIncludesHim() {
        assertSameAnswer(Reweighted.of(WITHOUT_HIM, LATE, null), Reweighted.of(WITH_LATE, LATE, LATE));
    }

    @Test
    void soDoesAManWithNewResults() {
        assertSameAnswer(Reweighted.of(WITH_EARLY, LATE, EARLY), Reweighted.of(WITH_LATE, LATE, LATE));
    }

    @Test
    void soDoesAnEarlierDate() {
        assertSameAnswer(
                Reweighted.of(WITH_LATE, LATE, LATE).changedTo(EARLY), Reweighted.of(WITH_EARLY, EARLY, EARLY));
    }

    @Test
    void thoseChecksWouldCatchMissingWeightsOrAManCountedTwice() {
        double refit = residualSd(Reweighted.of(WITH_LATE, LATE, LATE));

        assertThat(residualSd(Reweighted.of(WITHOUT_HIM, LATE, LATE))).isLessThan(refit - 5 * RESIDUAL_SD_NOISE);
        assertThat(residualSd(Reweighted.of(WITH_LATE, LATE, null))).isGreaterThan(refit + 5 * RESIDUAL_SD_NOISE);
    }

    @Test
    void testsAloneLeaveOutTheYearsHeSkipped() {
        History skipping = HISTORY.withResults(HISTORY.psa().subList(0, 1), List.of());
        Reweighted atDiagnosis = Reweighted.of(WITHOUT_HIM, FollowUp.of(skipping, DIAGNOSIS), null);
        Reweighted later = atDiagnosis.changedTo(FollowUp.of(skipping, DIAGNOSIS.plusYears(2)));

        assertThat(later.likelihood().probabilitiesFromTests()).containsExactly(atDiagnosis.probabilityByDraw());
        assertThat(later.probabilityByDraw()).isNotEqualTo(atDiagnosis.probabilityByDraw());
    }

    @Test
    void pathologySettlesIt() {
        FollowUp operated = FollowUp.of(HISTORY.withSurgery(new Surgery(DIAGNOSIS.plusYears(9), 2)), TODAY);

        Reweighted answer = Reweighted.of(WITH_LATE, operated, LATE);

        assertThat(List.of(
                        answer.probability(),
                        answer.probabilityFromTestsAlone(),
                        answer.interval().lower()))
                .containsOnly(1.0);
    }

    private static void assertSameAnswer(Reweighted reweighted, Reweighted refit) {
        assertThat(residualSd(reweighted)).isCloseTo(residualSd(refit), within(RESIDUAL_SD_NOISE));
        assertThat(reweighted.probability()).isCloseTo(refit.probability(), within(NOISE));
        assertThat(reweighted.interval().lower()).isCloseTo(refit.interval().lower(), within(4 * NOISE));
        assertThat(reweighted.interval().upper()).isCloseTo(refit.interval().upper(), within(4 * NOISE));
    }

    /** His PSAs scatter widely, so this is where he moves the posterior most. */
    private static double residualSd(Reweighted answer) {
        return answer.weights().mean(answer.posterior().draws().of(Parameters.SD_RESIDUAL));
    }

    private static Regression linearInTime() {
        return new Regression(List.of(new Term.Linear(Covariate.TIME, new Scale(4, 3))), List.of());
    }

    private static Posterior fit(FollowUp... added) {
        return new Fitter(Stream.concat(OTHERS.stream(), Stream.of(added)).toList(), SPECIFICATION)
                .fit(new FitSettings(1, 4, 5000, 2).withoutRetries(), FitProgress.IGNORED)
                .posterior();
    }
}
