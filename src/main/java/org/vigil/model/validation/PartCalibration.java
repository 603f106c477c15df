package org.vigil.model.validation;

import org.vigil.model.history.Part;
import org.vigil.model.statistics.Calibration;

/** How well one regression predicts its own rows. */
public record PartCalibration(Part part, Calibration calibration) {}
