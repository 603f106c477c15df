package org.vigil.model.history;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A radical prostatectomy, with the grade group of its pathology where that is known. */
public record Surgery(LocalDate date, @Nullable Integer gradeGroup) {}
