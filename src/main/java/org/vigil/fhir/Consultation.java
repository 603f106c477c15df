package org.vigil.fhir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vigil.model.prediction.Warning;
import org.vigil.predictions.Prediction;

/**
 * What Vigil has to say about a man on surveillance whose record is open in an EHR.
 *
 * @param patientId absent if he is not stored
 * @param prediction absent while a person has to settle something that could change it
 * @param reclassified whether a surveillance biopsy has shown grade group 2 or more, which nothing may hide
 * @param unsaved whether the EHR has results that his stored record lacks
 */
public record Consultation(
        @Nullable String patientId,
        @Nullable Prediction prediction,
        boolean reclassified,
        boolean unsaved,
        List<Warning> warnings) {}
