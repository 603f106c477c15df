package org.vigil.predictions;

import java.util.List;
import org.vigil.model.prediction.Warning;

/** A bean that knows of a reason, outside the stored history, to doubt a stored patient's prediction. */
public interface Caveats {

    List<Warning> about(String patientId);
}
