package org.vigil.model.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.model.insight.Cases.MAN;
import static org.vigil.model.insight.Cases.TODAY;
import static org.vigil.model.insight.Cases.day;
import static org.vigil.model.insight.Lookalikes.assertMean;
import static org.vigil.model.insight.Lookalikes.assertShare;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vigil.model.history.State;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.specification.Variant;

class SchedulesTest {
    private static final List<LocalDate> CUSTOM = List.of(day("2027-01-05"), day("2025-03-01"), day("2025-08-01"));

    /** Within the range of his risks, so that the plan takes some visits and leaves others. */
    private static final double THRESHOLD = 0.13;

    private final Reweighted answer = Cases.predict(Cases.posterior(Variant.FULL), MAN, TODAY);

    /** A simulated man, the biopsies he had, and the day of the one that reclassified him. */
    private record Course(State state, List<LocalDate> biopsies, LocalDate reclassified) {}

    @ParameterizedTest
    @EnumSource(names = {"FULL", "UNADJUSTED"})
    void agreeWithForwardSimulation(Variant variant) {
        Lookalikes model = Lookalikes.under(variant);
        SplittableRandom random = new SplittableRandom(4);
        List<Schedule> schedules = Schedules.of(Cases.predict(model.posterior, MAN, TODAY), 5, THRESHOLD, CUSTOM)
                .schedules();
        assertThat(schedules).extracting(Schedule::kind).containsExactly(Schedule.Kind.values());

        for (Schedule schedule : schedules) {
            List<LocalDate> plan = dates(schedule);
            assertThat(plan).isNotEmpty();
            List<Course> courses = model.men.stream()
                    .map(man -> follow(model, man, plan, random))
                    .toList();
            List<Course> aggressive = courses.stream()
                    .filter(course -> course.state() == State.AGGRESSIVE)
                    .toList();
            for (Schedule.Planned biopsy : schedule.biopsies()) {
                List<Course> had = courses.stream()
                        .filter(course -> course.biopsies().contains(biopsy.date()))
                        .toList();
                assertShare("risk", had, course -> course.reclassified().equals(biopsy.date()), biopsy.risk());
            }
            for (Schedule.Year year : schedule.byYear()) {
                LocalDate end = TODAY.plusYears(year.year());
                assertShare(
                        "reclassified",
                        courses,
                        course -> !course.reclassified().isAfter(end),
                        year.reclassified());
                assertShare(
                        "undetected",
                        courses,
                        course -> course.state() == State.AGGRESSIVE
                                && course.reclassified().isAfter(end),
                        year.undetected());
                assertShare(
                        "if aggressive",
                        aggressive,
                        course -> course.reclassified().isAfter(end),
                        year.undetectedIfAggressive());
                assertMean("biopsies by year", biopsiesThrough(end, courses), year.expectedBiopsies());
            }
            assertMean("biopsies", biopsiesThrough(LocalDate.MAX, courses), schedule.expectedBiopsies());
        }
    }

    @Test
    void regularPlansCountFromHisLastBiopsyAndBeginAtOnceIfOverdue() {
        List<Schedule> schedules = Schedules.of(answer, 3, 0.1, CUSTOM).schedules();

        assertThat(dates(schedules.get(0)))
                .containsExactly(TODAY, day("2025-09-10"), day("2026-09-10"), day("2027-09-10"));
        assertThat(dates(schedules.get(1))).containsExactly(day("2025-02-14"), day("2027-02-14"));
        assertThat(dates(schedules.get(2))).containsExactly(day("2026-02-14"));
        assertThat(dates(schedules.get(4))).isSorted().containsExactlyInAnyOrderElementsOf(CUSTOM);
    }

    @Test
    void theThresholdPlanTakesExactlyTheYearlyBiopsiesWhoseRiskReachesIt() {
        List<Schedule> schedules = Schedules.of(answer, 6, THRESHOLD, List.of()).schedules();
        List<LocalDate> taken = dates(schedules.get(3));
        assertThat(taken).hasSizeBetween(1, 6);

        for (LocalDate visit : dates(schedules.get(0))) {
            List<LocalDate> tried = dates(schedules.get(0)).stream()
                    .filter(day -> day.equals(visit) || (day.isBefore(visit) && taken.contains(day)))
                    .toList();
            Schedule custom =
                    Schedules.of(answer, 6, THRESHOLD, tried).schedules().get(4);
            assertThat(custom.biopsies().get(tried.size() - 1).risk() >= THRESHOLD)
                    .isEqualTo(taken.contains(visit));
        }
    }

    @Test
    void withoutBiopsiesNothingIsDetectedAndNothingLearned() {
        Schedule none = Schedules.of(answer, 4, 1, List.of()).schedules().get(3);

        assertThat(none.expectedBiopsies()).isZero();
        assertThat(none.byYear()).hasSize(4).allSatisfy(year -> {
            assertThat(year.undetectedIfAggressive()).isOne();
            assertThat(year.undetected() - answer.probability()).isBetween(-1e-12, 1e-12);
        });
    }

    @Test
    void saysWhenItExtrapolates() {
        assertThat(Schedules.of(answer, 2, 0.1, List.of()).assumptions())
                .noneMatch(text -> text.contains("extrapolated"));
        assertThat(Schedules.of(answer, 15, 0.1, List.of()).assumptions())
                .anyMatch(text -> text.contains("extrapolated"));
    }

    private static Course follow(Lookalikes model, Lookalikes.Man man, List<LocalDate> plan, SplittableRandom random) {
        for (int visit = 0; visit < plan.size(); visit++) {
            if (random.nextDouble() < model.risk(man, plan.get(visit))) {
                return new Course(man.state(), plan.subList(0, visit + 1), plan.get(visit));
            }
        }
        return new Course(man.state(), plan, LocalDate.MAX);
    }

    private static double[] biopsiesThrough(LocalDate end, List<Course> courses) {
        return courses.stream()
                .mapToDouble(course -> course.biopsies().stream()
                        .filter(day -> !day.isAfter(end))
                        .count())
                .toArray();
    }

    private static List<LocalDate> dates(Schedule schedule) {
        return schedule.biopsies().stream().map(Schedule.Planned::date).toList();
    }
}
