package org.vigil.fhir;

import org.jspecify.annotations.Nullable;

/**
 * Where the tissue or blood behind a result came from.
 *
 * @param taken the date of the linked procedure or specimen
 * @param sample tells one core or side from another; empty for the whole gland
 */
record Origin(Tissue tissue, @Nullable Span taken, String sample) {

    static final Origin UNKNOWN = new Origin(Tissue.UNKNOWN, null, "");
    static final String LEFT = "left";
    static final String RIGHT = "right";

    enum Tissue {
        BIOPSY,
        SURGERY,
        /** Chips of a TURP, or signs that contradict each other. */
        OTHER,
        UNKNOWN
    }
}
