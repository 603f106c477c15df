package org.vigil.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.vigil.model.history.End;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Part;
import org.vigil.model.history.Row;
import org.vigil.model.history.State;

class CohortSimulatorTest {
    private static final LocalDate LAST_DAY = LocalDate.of(2024, 2, 29);

    /** The expected figures are counted in the 1,000 simulated patients of the paper's supplement. */
    @Test
    void thePapersTimingResemblesTheAuthorsCohort() {
        List<FollowUp> cohort = CohortSimulator.paperTiming(LAST_DAY).stream(10_000, 1)
                .map(patient -> FollowUp.of(patient.history(), LAST_DAY))
                .toList();

        assertCouldAverage(cohort, man -> man.psa().size(), 18.79);
        assertCouldAverage(cohort, man -> man.rows(Part.BIOPSY).size(), 7.844);
        assertCouldAverage(cohort, man -> man.rows(Part.RECLASSIFICATION).size(), 3.134);
        assertCouldAverage(cohort, man -> man.rows(Part.SURGERY).size(), 8.120);
        assertCouldAverage(cohort, man -> man.reclassified() ? 1 : 0, 0.205);
        assertCouldAverage(cohort, man -> man.observedState() != null ? 1 : 0, 0.203);
        assertCouldAverage(cohort, man -> man.observedState() == State.AGGRESSIVE ? 1 : 0, 0.113);
        assertThat(cohort)
                .allMatch(man ->
                        man.end().cause() == End.Cause.SURGERY || man.end().cause() == End.Cause.EXIT);
    }

    @Test
    void realisticTimingStopsOnTheLastDayWithMostMenStillFollowed() {
        List<History> cohort = CohortSimulator.realisticTiming(LAST_DAY).withCoreExtent().stream(2000, 2)
                .map(SimulatedPatient::history)
                .toList();

        for (History history : cohort) {
            FollowUp seen = FollowUp.of(history, LAST_DAY);
            assertThat(seen.psa()).isEqualTo(history.psa());
            assertThat(seen.biopsies()).isEqualTo(history.biopsies());
            assertThat(seen.end().cause() == End.Cause.ONGOING)
                    .isEqualTo(history.surgery() == null && history.exit() == null);
        }
        assertThat(cohort.stream().filter(man -> man.surgery() == null && man.exit() == null))
                .hasSizeGreaterThan(1000);
    }

    /** The rows that the model reads back from a history must be those that generated it. */
    @Test
    void eventsHappenAsOftenAsTheModelSaysOfTheRowsItReads() {
        var simulator = CohortSimulator.paperTiming(LAST_DAY).withCoreExtent();
        List<SimulatedPatient> cohort = simulator.simulate(5000, 3);

        for (Part part : Part.values()) {
            double excess = 0;
            double variance = 0;
            for (SimulatedPatient patient : cohort) {
                for (Row row : FollowUp.of(patient.history(), LAST_DAY).rows(part)) {
                    double probability = simulator.eventProbability(part, row, patient.state());
                    excess += (row.event() ? 1 : 0) - probability;
                    variance += probability * (1 - probability);
                }
            }
            assertThat(excess).as(part.key()).isCloseTo(0, within(3 * Math.sqrt(variance)));
        }
    }

    @Test
    void aSeedFixesTheCohort() {
        var simulator = CohortSimulator.realisticTiming(LAST_DAY);

        assertThat(simulator.simulate(30, 7).subList(0, 20))
                .isEqualTo(simulator.simulate(20, 7))
                .doesNotContainAnyElementsOf(simulator.simulate(20, 8));
        assertThat(simulator.values())
                .hasSize(simulator.specification().parameters().count());
    }

    /** Within three standard errors of a mean over 1,000 men. */
    private static void assertCouldAverage(List<FollowUp> cohort, ToDoubleFunction<FollowUp> measure, double authors) {
        var summary = new SummaryStatistics();
        cohort.stream().mapToDouble(measure).forEach(summary::addValue);
        assertThat(summary.getMean()).isCloseTo(authors, within(3 * summary.getStandardDeviation() / Math.sqrt(1000)));
    }
}
