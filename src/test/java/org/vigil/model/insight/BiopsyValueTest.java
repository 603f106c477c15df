package org.vigil.model.insight;

import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vigil.model.insight.Cases.MAN;
import static org.vigil.model.insight.Cases.TODAY;
import static org.vigil.model.insight.Cases.day;
import static org.vigil.model.insight.Lookalikes.assertShare;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Part;
import org.vigil.model.history.Psa;
import org.vigil.model.history.Row;
import org.vigil.model.history.State;
import org.vigil.model.history.Surgery;
import org.vigil.model.insight.Lookalikes.Man;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.specification.Variant;

class BiopsyValueTest {
    private final Posterior full = Cases.posterior(Variant.FULL);

    @Test
    void agreesWithTheSimulatedMenWhoHaveABiopsyThisYear() {
        Lookalikes model = Lookalikes.under(Variant.FULL);
        SplittableRandom random = new SplittableRandom(5);
        Row thisYear = FollowUp.of(MAN.plus(new Biopsy(TODAY, 1)), TODAY)
                .rows(Part.BIOPSY)
                .get(2);
        List<Man> biopsied = model.men.stream()
                .filter(man -> random.nextDouble() < model.chance(man, Part.BIOPSY, thisYear))
                .toList();
        Map<Boolean, List<Man>> byResult =
                biopsied.stream().collect(partitioningBy(man -> random.nextDouble() < model.risk(man, TODAY)));
        Predicate<Man> aggressive = man -> man.state() == State.AGGRESSIVE;

        BiopsyValue value = BiopsyValue.of(Cases.predict(model.posterior, MAN, TODAY));

        assertShare("before", biopsied, aggressive, value.probabilityBeforeResult());
        assertShare(
                "chance",
                biopsied,
                man -> random.nextDouble() < model.risk(man, TODAY),
                value.ifReclassified().chance());
        assertShare(
                "higher", byResult.get(true), aggressive, value.ifReclassified().probabilityAggressive());
        assertShare(
                "lower",
                byResult.get(false),
                aggressive,
                value.ifNotReclassified().probabilityAggressive());
    }

    @Test
    void whereTakingABiopsyIsNoEvidenceTheOutcomesAverageToTodaysProbability() {
        Reweighted answer = Cases.predict(Cases.posterior(Variant.UNADJUSTED), MAN, TODAY);
        BiopsyValue value = BiopsyValue.of(answer);

        // The weights are smoothed for each history by itself, which is all that parts the two.
        assertThat(value.probabilityBeforeResult()).isCloseTo(answer.probability(), within(1e-3));
        assertThat(value.ifReclassified().chance())
                .isCloseTo(Projections.of(answer, 1).reclassification().get(0).risk(), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-09-10, 2024-09-10",
        "2022-05-20, 2022-05-21",
        "2024-05-20, 2024-05-21",
        "2023-02-14, 2023-02-15",
    })
    void theBiopsyAvoidsTheDiagnosisAnAnniversaryAndAnotherBiopsy(LocalDate asOf, LocalDate expected) {
        BiopsyValue value = BiopsyValue.of(Cases.predict(full, MAN, asOf));

        assertThat(value.biopsyDate()).isEqualTo(expected);
        assertThat(value.ifReclassified().probabilityAggressive())
                .isEqualTo(Cases.predict(full, MAN.plus(new Biopsy(expected, 2)), expected)
                        .probability())
                .isGreaterThan(value.ifNotReclassified().probabilityAggressive());
    }

    @Test
    void aBiopsyOnTheEveOfAnAnniversaryPushesTheNextPastBoth() {
        History man = MAN.plus(new Biopsy(day("2024-05-19"), 0));

        assertThat(BiopsyValue.of(Cases.predict(full, man, day("2024-05-19"))).biopsyDate())
                .isEqualTo("2024-05-21");
    }

    @Test
    void whatCameAfterTheAsOfDateStaysUnknown() {
        LocalDate next = day("2024-05-21");
        History later = MAN.plus(new Psa(next, 40)).plus(new Biopsy(next, 4)).withSurgery(new Surgery(next, 3));

        assertThat(BiopsyValue.of(Cases.predict(full, later, next.minusDays(1))))
                .isEqualTo(BiopsyValue.of(Cases.predict(full, MAN, next.minusDays(1))));
    }
}
