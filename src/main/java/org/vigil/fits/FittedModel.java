package org.vigil.fits;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.prediction.Warning;

/**
 * A fit that has draws.
 *
 * @param asOf the date as of which it read every history
 * @param weaknesses what its cohort gives cause to say of every answer
 */
public record FittedModel(
        long id, boolean starter, LocalDate asOf, Instant finishedAt, Posterior posterior, List<Warning> weaknesses) {}
