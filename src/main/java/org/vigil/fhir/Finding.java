package org.vigil.fhir;

import java.util.Set;

/** One thing that a resource states. An event has no value. */
record Finding(Kind kind, double value) {

    static final Set<Kind> PSAS = Set.of(Kind.PSA, Kind.PSA_BELOW, Kind.PSA_ABOVE);
    static final Set<Kind> CORES = Set.of(Kind.POSITIVE_CORES, Kind.TOTAL_CORES, Kind.CORE_PERCENT);
    static final Set<Kind> GRADES = Set.of(
            Kind.GRADE_GROUP, Kind.GLEASON_SUM, Kind.PRIMARY_PATTERN, Kind.SECONDARY_PATTERN, Kind.UNREADABLE_GRADE);
    static final Set<Kind> TREATMENTS = Set.of(Kind.RADICAL_PROSTATECTOMY, Kind.TREATMENT, Kind.POSSIBLE_TREATMENT);

    enum Kind {
        PSA,
        PSA_BELOW,
        PSA_ABOVE,
        GRADE_GROUP,
        GLEASON_SUM,
        PRIMARY_PATTERN,
        SECONDARY_PATTERN,
        UNREADABLE_GRADE,
        /** The highest grade group in a biopsy result's text, or 1 if the result is not known to be benign. */
        SUGGESTED_GRADE,
        POSITIVE_CORES,
        TOTAL_CORES,
        CORE_PERCENT,
        VOLUME,
        DIAGNOSIS,
        /** The EHR calls the cancer resolved or in remission. */
        REMISSION,
        BIOPSY,
        RADICAL_PROSTATECTOMY,
        TREATMENT,
        /** A prostatectomy of unknown kind, radiotherapy of an unknown organ, or a treatment of unknown status. */
        POSSIBLE_TREATMENT,
        DEATH
    }
}
