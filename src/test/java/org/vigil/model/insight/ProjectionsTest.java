package org.vigil.model.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.model.insight.Cases.MAN;
import static org.vigil.model.insight.Cases.TODAY;
import static org.vigil.model.insight.Cases.day;
import static org.vigil.model.insight.Lookalikes.assertShare;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.Exit;
import org.vigil.model.history.History;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.specification.Design;
import org.vigil.model.specification.Variant;

class ProjectionsTest {
    private final Posterior full = Cases.posterior(Variant.FULL);

    @ParameterizedTest
    @EnumSource(names = {"FULL", "UNADJUSTED"})
    void agreeWithForwardSimulation(Variant variant) {
        Lookalikes model = Lookalikes.under(variant);
        Projections projected = Projections.of(Cases.predict(model.posterior, MAN, TODAY), 5);
        SplittableRandom random = new SplittableRandom(3);

        Projections.Trend past = projected.pastPsaTrend().get(0);
        assertBands("past", model, projected, past.trend(), man -> Math.exp(model.trend(man, past.date())));
        for (int step : List.of(0, 4, 10)) {
            Projections.FuturePsa psa = projected.psa().get(step);
            Projections.Risk risk = projected.reclassification().get(step);
            LocalDate date = psa.date();
            assertThat(date).isEqualTo(TODAY.plusMonths(6L * step)).isEqualTo(risk.date());
            assertBands("trend", model, projected, psa.trend(), man -> Math.exp(model.trend(man, date)));
            assertBands(
                    "measurement",
                    model,
                    projected,
                    psa.measurement(),
                    man -> Math.exp(model.trend(man, date) + man.noiseSd() * random.nextGaussian()));
            assertShare("risk", model.men, man -> random.nextDouble() < model.risk(man, date), risk.risk());
            assertRiskBands(model, projected, risk);
        }
    }

    @Test
    void theLevelsAreThePapersTenBandsAndTheMedian() {
        assertThat(project(MAN).levels())
                .hasSize(21)
                .startsWith(0.025, 0.075, 0.125)
                .containsSequence(0.425, 0.475, 0.5, 0.525, 0.575)
                .endsWith(0.925, 0.975);
    }

    @Test
    void noRiskIsProjectedOnceAHigherGradeWasFoundEvenAfterHisExit() {
        History reclassified = MAN.plus(new Biopsy(day("2024-07-01"), 2));
        History left = reclassified.withExit(new Exit(day("2024-06-15"), Exit.Reason.WITHDREW));

        assertThat(project(reclassified).reclassification()).isNull();
        assertThat(project(reclassified).psa()).hasSize(31);
        assertThat(project(left).reclassification()).isNull();
    }

    @Test
    void aManWithoutResultsHasNoPastTrend() {
        Projections projected = project(History.of(MAN.birthDate(), TODAY));

        assertThat(projected.pastPsaTrend()).isEmpty();
        assertThat(projected.psa().get(0).trend()).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void saysFromWhenItExtrapolates() {
        History young = History.of(day("1964-01-01"), TODAY);
        double longest =
                full.design().range("reclassification.time").orElseThrow().max();
        assertThat(longest).isBetween(9.5, 10.0);
        assertThat(full.design().range(Design.PSA_AGE).orElseThrow().max()).isGreaterThan(76);

        assertThat(project(young).extrapolatedFrom()).isEqualTo(TODAY.plusYears(10));
        assertThat(Projections.of(Cases.predict(full, young, TODAY), 5).extrapolatedFrom())
                .isNull();
    }

    private Projections project(History history) {
        return Projections.of(Cases.predict(full, history, TODAY), 15);
    }

    private static void assertBands(
            String what,
            Lookalikes model,
            Projections projected,
            List<Double> quantiles,
            Function<Lookalikes.Man, Double> simulate) {
        List<Double> values = model.men.stream().map(simulate).toList();
        for (int level = 0; level < quantiles.size(); level++) {
            double quantile = quantiles.get(level);
            assertShare(
                    what, values, value -> value <= quantile, projected.levels().get(level));
        }
    }

    /** The risk takes one value for each draw and state, so the level lies between the shares without and with it. */
    private static void assertRiskBands(Lookalikes model, Projections projected, Projections.Risk risk) {
        List<Double> values =
                model.men.stream().map(man -> model.risk(man, risk.date())).toList();
        for (int index = 0; index < risk.quantiles().size(); index++) {
            double quantile = risk.quantiles().get(index);
            double level = projected.levels().get(index);
            double error = 4 * Math.sqrt(level * (1 - level) / values.size());
            double below =
                    values.stream().filter(value -> value < quantile - 1e-9).count() / (double) values.size();
            double through =
                    values.stream().filter(value -> value < quantile + 1e-9).count() / (double) values.size();
            assertThat(level).isBetween(below - error, through + error);
        }
    }
}
