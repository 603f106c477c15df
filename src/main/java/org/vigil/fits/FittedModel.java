package org.vigil.fits;

import java.time.Instant;
import java.time.LocalDate;
import org.vigil.model.likelihood.Posterior;

/**
 * A fit that has draws.
 *
 * @param asOf the date as of which it read every history
 */
public record FittedModel(long id, boolean starter, LocalDate asOf, Instant finishedAt, Posterior posterior) {}
