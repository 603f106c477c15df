package org.vigil.model.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.vigil.model.insight.Cases.MAN;
import static org.vigil.model.insight.Cases.TODAY;
import static org.vigil.model.insight.Cases.day;

import org.junit.jupiter.api.Test;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.Exit;
import org.vigil.model.history.History;
import org.vigil.model.history.Psa;
import org.vigil.model.insight.Timeline.ReadBiopsy;
import org.vigil.model.insight.Timeline.ReadPsa;
import org.vigil.model.insight.Timeline.Unused;
import org.vigil.model.insight.Timeline.Year;
import org.vigil.model.insight.Timeline.YearlyBiopsy;
import org.vigil.model.specification.Variant;

class TimelineTest {
    private static final Exit LEFT = new Exit(day("2024-07-01"), Exit.Reason.WITHDREW);

    @Test
    void yearsAreTakenSkippedOrNotYetEither() {
        assertThat(timeline(MAN).years())
                .containsExactly(
                        new Year(1, day("2022-05-21"), day("2023-05-20"), YearlyBiopsy.TAKEN),
                        new Year(2, day("2023-05-21"), day("2024-05-20"), YearlyBiopsy.SKIPPED),
                        new Year(3, day("2024-05-21"), day("2025-05-20"), YearlyBiopsy.OPEN));
        assertThat(timeline(MAN.withExit(LEFT)).years().get(2).biopsy()).isEqualTo(YearlyBiopsy.CUT_SHORT);
        assertThat(timeline(MAN.plus(new Biopsy(day("2023-03-01"), 2))).years())
                .extracting(Year::biopsy)
                .containsExactly(
                        YearlyBiopsy.TAKEN, YearlyBiopsy.AFTER_RECLASSIFICATION, YearlyBiopsy.AFTER_RECLASSIFICATION);
    }

    @Test
    void saysWhichPsaValuesAreUsedAndAsWhat() {
        History man = MAN.withExit(LEFT)
                .plus(new Psa(day("2024-06-10"), 0), new Psa(day("2024-06-11"), 0.1, Psa.Reading.BELOW_LIMIT))
                .plus(new Psa(day("2024-08-01"), 7), new Psa(TODAY.plusDays(1), 7));

        assertThat(timeline(man).psa().subList(2, timeline(man).psa().size()))
                .extracting(
                        ReadPsa::comparator,
                        ReadPsa::usedNgMl,
                        ReadPsa::unusedBecause,
                        psa -> psa.expectedNgMl() != null)
                .containsExactly(
                        tuple(null, 6.8, null, false),
                        tuple(null, null, Unused.ZERO, false),
                        tuple("<", 0.05, null, true),
                        tuple(null, null, Unused.AFTER_FOLLOW_UP, false));
    }

    @Test
    void joinsTheBiopsyRecordsOfADayAndSaysWhichAreUsed() {
        History man = MAN.withExit(LEFT)
                .plus(new Biopsy(MAN.diagnosisDate(), 1), new Biopsy(day("2023-02-14"), 3))
                .plus(new Biopsy(day("2024-01-01"), 1), new Biopsy(day("2024-08-01"), 2));

        assertThat(timeline(man).biopsies())
                .extracting(
                        ReadBiopsy::gradeGroup, ReadBiopsy::records, ReadBiopsy::diagnostic, ReadBiopsy::unusedBecause)
                .containsExactly(
                        tuple(1, 1L, true, null),
                        tuple(3, 2L, false, null),
                        tuple(1, 1L, false, Unused.AFTER_RECLASSIFICATION),
                        tuple(2, 1L, false, Unused.AFTER_FOLLOW_UP));
    }

    private static Timeline timeline(History man) {
        return Timeline.of(Cases.predict(Cases.posterior(Variant.UNADJUSTED), man, TODAY));
    }
}
