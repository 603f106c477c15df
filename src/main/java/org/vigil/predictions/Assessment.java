package org.vigil.predictions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vigil.fits.FittedModel;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.prediction.Warning;

/**
 * One man under one fit: what a prediction, and every further answer about him, is made from.
 *
 * @param patientId null for a man who is not stored
 * @param historyVersion null unless the history is exactly a stored one
 */
public record Assessment(
        @Nullable String patientId,
        @Nullable Long historyVersion,
        FittedModel fit,
        Reweighted answer,
        List<Warning> warnings) {}
