package org.vigil.predictions;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vigil.mcmc.ImportanceWeights;
import org.vigil.model.history.End;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.State;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.prediction.Warning;

/** A prediction as the API gives it. */
public record Prediction(
        @Nullable String patientId,
        @Nullable Long historyVersion,
        double probabilityAggressive,
        Reweighted.Interval interval,
        double probabilityFromTestsAlone,
        boolean reclassified,
        @Nullable State observedState,
        LocalDate asOf,
        End followUpEnd,
        long fitId,
        boolean starterModel,
        Importance importance,
        List<Warning> warnings) {

    public record Importance(
            int draws, double effectiveSampleSize, @Nullable Double paretoK) {}

    public static Prediction of(Assessment assessment) {
        Reweighted answer = assessment.answer();
        FollowUp man = answer.followUp();
        ImportanceWeights weights = answer.weights();
        return new Prediction(
                assessment.patientId(),
                assessment.historyVersion(),
                answer.probability(),
                answer.interval(),
                answer.probabilityFromTestsAlone(),
                man.reclassified(),
                man.observedState(),
                man.asOf(),
                man.end(),
                assessment.fit().id(),
                assessment.fit().starter(),
                new Importance(weights.draws(), weights.effectiveSampleSize(), weights.paretoK()),
                assessment.warnings());
    }
}
