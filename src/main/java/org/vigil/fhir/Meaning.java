package org.vigil.fhir;

import java.util.List;

/** What a code can mean. The code table names these in lower case. */
enum Meaning {
    TOTAL_PSA,
    OTHER_PSA,
    GRADE_GROUP,
    GRADE_GROUP_1,
    GRADE_GROUP_2,
    GRADE_GROUP_3,
    GRADE_GROUP_4,
    GRADE_GROUP_5,
    GLEASON_SUM,
    GLEASON_6,
    GLEASON_7,
    GLEASON_8,
    GLEASON_9,
    GLEASON_10,
    PRIMARY_PATTERN,
    SECONDARY_PATTERN,
    PATTERN_3,
    PATTERN_4,
    PATTERN_5,
    BIOPSY_RESULT,
    NO_CANCER,
    POSITIVE_CORES,
    TOTAL_CORES,
    CORE_PERCENT,
    LEFT,
    RIGHT,
    VOLUME,
    PROSTATE_CANCER,
    PROSTATE,
    /** A reason or site of radiotherapy that rules the prostate out. */
    OTHER_ORGAN,
    PROSTATE_BIOPSY,
    BIOPSY,
    EXCISION,
    BIOPSY_SPECIMEN,
    SURGICAL_SPECIMEN,
    RADICAL_PROSTATECTOMY,
    PROSTATECTOMY,
    BENIGN_SURGERY,
    RADIOTHERAPY,
    TREATMENT,
    /** Lets a site switch off a built-in code. */
    NOTHING;

    /** The questions that an Observation can answer. */
    static final List<Meaning> OBSERVED = List.of(
            TOTAL_PSA,
            GRADE_GROUP,
            GLEASON_SUM,
            PRIMARY_PATTERN,
            SECONDARY_PATTERN,
            BIOPSY_RESULT,
            POSITIVE_CORES,
            TOTAL_CORES,
            CORE_PERCENT,
            VOLUME);

    /** The number in the name of an answer such as {@link #GLEASON_7}. */
    int number() {
        return Integer.parseInt(name().substring(name().lastIndexOf('_') + 1));
    }
}
