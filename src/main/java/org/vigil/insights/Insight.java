package org.vigil.insights;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.prediction.Warning;
import org.vigil.predictions.Assessment;

/** An answer, together with the prediction that it rests on. */
record Insight(
        @Nullable String patientId,
        @Nullable Long historyVersion,
        long fitId,
        boolean starterModel,
        LocalDate asOf,
        double probabilityAggressive,
        double probabilityFromTestsAlone,
        boolean reclassified,
        List<Warning> warnings,
        @JsonUnwrapped Object answer) {

    static Insight of(Assessment assessment, Object answer) {
        Reweighted prediction = assessment.answer();
        return new Insight(
                assessment.patientId(),
                assessment.historyVersion(),
                assessment.fit().id(),
                assessment.fit().starter(),
                prediction.followUp().asOf(),
                prediction.probability(),
                prediction.probabilityFromTestsAlone(),
                prediction.followUp().reclassified(),
                assessment.warnings(),
                answer);
    }
}
