package org.vigil.model.specification;

import java.util.List;
import org.vigil.model.history.Part;

/** The paper's four models, which differ in how much of the observation process they describe. */
public enum Variant {
    FULL,
    BIOPSY_ONLY,
    SURGERY_ONLY,
    UNADJUSTED;

    public List<Part> parts() {
        return switch (this) {
            case FULL -> List.of(Part.BIOPSY, Part.RECLASSIFICATION, Part.SURGERY);
            case BIOPSY_ONLY -> List.of(Part.BIOPSY, Part.RECLASSIFICATION);
            case SURGERY_ONLY -> List.of(Part.RECLASSIFICATION, Part.SURGERY);
            case UNADJUSTED -> List.of(Part.RECLASSIFICATION);
        };
    }
}
