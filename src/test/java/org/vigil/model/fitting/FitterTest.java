package org.vigil.model.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.vigil.mcmc.Draws;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.State;
import org.vigil.model.simulation.CohortSimulator;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Variant;

class FitterTest {

    private static final LocalDate TODAY = LocalDate.of(2025, 1, 1);
    private static final CohortSimulator SIMULATOR = CohortSimulator.paperTiming(TODAY);
    private static final Specification UNADJUSTED = SIMULATOR.specification().reducedTo(Variant.UNADJUSTED);
    private static final List<FollowUp> COHORT = SIMULATOR.stream(1500, 1)
            .map(man -> FollowUp.of(man.history(), TODAY))
            .toList();
    private static final List<FollowUp> SMALL = COHORT.subList(0, 200);

    @Test
    void theFullModelRecoversTheValuesThatGeneratedTheCohort() {
        FitResult fit =
                new Fitter(COHORT, SIMULATOR.specification()).fit(new FitSettings(1, 4, 700, 2), FitProgress.IGNORED);

        assertThat(fit.diagnostics().failures()).isEmpty();
        for (int i = 0; i < fit.estimates().size(); i++) {
            Estimate estimate = fit.estimates().get(i);
            assertThat(estimate.mean())
                    .as(estimate.name())
                    .isCloseTo(SIMULATOR.values()[i], within(3.5 * estimate.sd()));
        }
    }

    @Test
    void theDrawsDependOnTheSeedAndNotOnTheThreads() {
        double[][] draws = draws(7, 1);

        assertThat(draws(7, 3)).isDeepEqualTo(draws);
        assertThat(draws(8, 1)[0]).isNotEqualTo(draws[0]);
    }

    @Test
    void aCoefficientCanHaveItsOwnPrior() {
        Specification pinned = UNADJUSTED.withPriors(Map.of("reclassification.age", new Scale(-1, 0.001)));

        Estimate age = new Fitter(SMALL, pinned)
                .fit(new FitSettings(1, 2, 200, 2).withoutRetries(), FitProgress.IGNORED)
                .estimates()
                .get(pinned.parameters().indexOf("reclassification.age"));

        assertThat(age.mean()).isCloseTo(-1, within(0.001));
    }

    @Test
    void tooFewDrawsFailEveryAttempt() {
        FitResult fit = new Fitter(SMALL, UNADJUSTED).fit(new FitSettings(1, 2, 20, 2), FitProgress.IGNORED);

        assertThat(fit.attempts()).isEqualTo(4);
        assertThat(fit.diagnostics().failures()).anyMatch(failure -> failure.contains("effective draws of 400 needed"));
    }

    @Test
    void chainsThatDisagreeFailTheDiagnosticsAndSoDoesOneDivergence() {
        Random random = new Random(1);
        double[] agreeing = random.doubles(4000).toArray();
        double[] disagreeing = agreeing.clone();
        for (int i = 0; i < 1000; i++) {
            disagreeing[i] += 0.2;
        }
        Draws draws = new Draws(4, new double[][] {agreeing, disagreeing});
        Estimate good = Estimate.of("good", draws, 0);

        assertThat(Diagnostics.of(List.of(good), 0).pass()).isTrue();
        assertThat(Diagnostics.of(List.of(good), 1).pass()).isFalse();
        assertThat(Diagnostics.of(List.of(good, Estimate.of("bad", draws, 1)), 0)
                        .failures())
                .anyMatch(failure -> failure.startsWith("the chains disagree"));
    }

    @Test
    void aCohortWithoutBothObservedStatesSaysHowManyItNeeds() {
        List<FollowUp> lopsided = COHORT.stream()
                .filter(man -> man.observedState() != State.AGGRESSIVE)
                .toList();

        assertThatThrownBy(() -> new Fitter(lopsided, UNADJUSTED))
                .isInstanceOf(UnfitCohortException.class)
                .hasMessage(
                        "The cohort is too small to fit. It needs 5 men whose surgery showed grade group 2 or more, and has 0.");
    }

    @Test
    void theProgressListenerCanAbandonAFit() {
        FitProgress impatient = (attempt, fraction) -> {
            throw new CancellationException("enough");
        };

        assertThatThrownBy(() -> new Fitter(SMALL, UNADJUSTED).fit(FitSettings.defaults(1), impatient))
                .hasMessage("enough");
    }

    private static double[][] draws(long seed, int threads) {
        return new Fitter(SMALL, UNADJUSTED)
                .fit(new FitSettings(seed, 4, 50, threads).withoutRetries(), FitProgress.IGNORED)
                .posterior()
                .draws()
                .byParameter();
    }
}
