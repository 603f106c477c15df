package org.vigil.model.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vigil.model.insight.Cases.MAN;
import static org.vigil.model.insight.Cases.TODAY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Surgery;
import org.vigil.model.insight.Evidence.Kind;
import org.vigil.model.insight.Evidence.Step;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.specification.Parameters;
import org.vigil.model.specification.Variant;

class EvidenceTest {
    private final Posterior full = Cases.posterior(Variant.FULL);

    @ParameterizedTest
    @EnumSource
    void thePartsAddUpToTheAnswerForEveryMan(Variant variant) {
        Posterior posterior = Cases.posterior(variant);
        for (History man : Cases.COHORT) {
            Reweighted answer = Cases.predict(posterior, man, TODAY);
            Evidence evidence = Evidence.of(answer);

            double sum = evidence.startingProbability();
            for (Step step : evidence.parts()) {
                sum += step.change();
                assertThat(sum).isCloseTo(step.probabilityAfter(), within(1e-12));
            }
            assertThat(sum).isCloseTo(answer.probability(), within(1e-12));
        }
    }

    @Test
    void eachStepIsThePredictionFromTheEvidenceSoFar() {
        // A man whom the fit saw as he is has equal weights, and so has each part of him that it saw alone.
        Evidence evidence = Evidence.of(seenAsHeIs(full, MAN));
        Reweighted psaOnly = seenAsHeIs(full, MAN.withResults(MAN.psa(), List.of()));

        assertThat(evidence.startingProbability())
                .isCloseTo(psaOnly.weights().mean(full.draws().of(Parameters.PREVALENCE)), within(1e-12));
        assertThat(evidence.parts().get(0).probabilityAfter())
                .isCloseTo(psaOnly.probabilityFromTestsAlone(), within(1e-12));
        assertThat(evidence.parts().get(1).probabilityAfter())
                .isEqualTo(seenAsHeIs(full, MAN).probabilityFromTestsAlone());
        // The draws of the parts that the two variants share are the same.
        assertThat(evidence.parts().get(2).probabilityAfter())
                .isCloseTo(seenAsHeIs(Cases.posterior(Variant.BIOPSY_ONLY), MAN).probability(), within(1e-12));
        assertThat(evidence.parts())
                .extracting(Step::description)
                .containsExactly(
                        "3 PSA values",
                        "1 biopsy since diagnosis, with no higher grade",
                        "A biopsy in 1 of 2 years",
                        "2 years without surgery");
    }

    @Test
    void pathologyComesLastAndLeavesTheOtherPartsAsTheyWere() {
        Evidence known = Evidence.of(Cases.predict(full, MAN.withSurgery(new Surgery(TODAY, 3)), TODAY));
        Evidence unknown = Evidence.of(Cases.predict(full, MAN.withSurgery(new Surgery(TODAY, null)), TODAY));

        assertThat(known.parts()).extracting(Step::kind).containsExactly(Kind.values());
        assertThat(known.parts().subList(0, 4)).isEqualTo(unknown.parts());
        assertThat(known.parts().get(3).description()).isEqualTo("Surgery in year 3");
        assertThat(known.parts().get(4).probabilityAfter()).isOne();
    }

    @Test
    void noDataChangeNothing() {
        Evidence evidence = Evidence.of(Cases.predict(full, History.of(MAN.birthDate(), TODAY), TODAY));

        assertThat(evidence.parts()).hasSize(4).extracting(Step::change).containsOnly(0.0);
    }

    private static Reweighted seenAsHeIs(Posterior posterior, History history) {
        FollowUp man = FollowUp.of(history, TODAY);
        return Reweighted.of(posterior, man, man);
    }
}
