package org.vigil.model.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.model.insight.Cases.MAN;
import static org.vigil.model.insight.Cases.TODAY;
import static org.vigil.model.insight.Cases.day;

import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.Exit;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Psa;
import org.vigil.model.history.Surgery;
import org.vigil.model.insight.ProbabilityHistory.Point;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.specification.Variant;

class ProbabilityHistoryTest {
    private static final History SILENT =
            History.of(day("1950-01-01"), day("2020-02-29")).plus(new Psa(day("2020-06-01"), 5));

    static Stream<History> histories() {
        return Stream.of(
                MAN.plus(new Biopsy(day("2023-08-01"), 2), new Biopsy(day("2023-12-01"), 1))
                        .withSurgery(new Surgery(day("2024-07-01"), 2)),
                // Lost for a time, until a value that the model cannot use, or an exit, shows that he was not.
                SILENT.plus(new Psa(day("2024-04-01"), 0)),
                SILENT.withExit(new Exit(day("2023-08-01"), Exit.Reason.DEATH)));
    }

    @ParameterizedTest
    @MethodSource("histories")
    void givesThePredictionOfEveryDay(History history) {
        FollowUp seen = FollowUp.of(history, TODAY.minusYears(1));
        Reweighted answer = Reweighted.of(Cases.posterior(Variant.FULL), FollowUp.of(history, TODAY), seen);
        TreeMap<LocalDate, Point> points = new TreeMap<>();
        ProbabilityHistory.of(answer).points().forEach(point -> points.put(point.date(), point));

        assertThat(points.firstKey()).isEqualTo(history.diagnosisDate());
        assertThat(points.lastKey()).isEqualTo(TODAY);
        Reweighted then = answer;
        for (LocalDate day = history.diagnosisDate(); !day.isAfter(TODAY); day = day.plusDays(1)) {
            then = then.changedTo(FollowUp.of(history, day));
            Point point = points.floorEntry(day).getValue();
            assertThat(point.probabilityAggressive()).as("%s", day).isEqualTo(then.probability());
            assertThat(point.probabilityFromTestsAlone()).isEqualTo(then.probabilityFromTestsAlone());
        }
    }

    @Test
    void namesWhatHappenedAndSkipsAnniversariesThatTheFitIgnores() {
        assertThat(events(Variant.FULL))
                .containsExactly(
                        "2022-05-20 [DIAGNOSIS]",
                        "2023-02-14 [BIOPSY]",
                        "2023-04-11 [PSA]",
                        "2023-05-20 [YEAR_WITHOUT_SURGERY]",
                        "2024-05-20 [YEAR_WITHOUT_BIOPSY, YEAR_WITHOUT_SURGERY]",
                        "2024-06-02 [PSA]",
                        "2024-09-10 []");
        assertThat(events(Variant.UNADJUSTED))
                .isEqualTo(events(Variant.FULL).stream()
                        .filter(event -> !event.contains("YEAR"))
                        .toList());
    }

    private static List<String> events(Variant variant) {
        return ProbabilityHistory.of(Cases.predict(Cases.posterior(variant), MAN, TODAY)).points().stream()
                .map(point -> point.date() + " " + point.events())
                .toList();
    }
}
