package org.vigil.imports.columns;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vigil.imports.values.Unit;

/** What a column can hold. */
public enum Field {
    PATIENT_ID,
    BIRTH_DATE,
    DIAGNOSIS_DATE,
    DIAGNOSIS_GRADE_GROUP,
    DIAGNOSIS_GLEASON,
    PROSTATE_VOLUME_CC(Unit.CUBIC_CENTIMETRES),
    SURGERY_DATE,
    SURGERY_GRADE_GROUP,
    SURGERY_GLEASON,
    EXIT_DATE,
    EXIT_REASON,
    DATE,
    STATUS,
    PSA_NG_ML(Unit.NG_PER_ML),
    COMPARATOR,
    UNIT,
    TEST,
    PROCEDURE,
    GRADE_GROUP,
    GRADE_GROUP_AT_LEAST,
    GLEASON,
    GLEASON_PRIMARY,
    GLEASON_SECONDARY,
    POSITIVE_CORES(Unit.COUNT),
    TOTAL_CORES(Unit.COUNT),
    MAX_CORE_PERCENT(Unit.PERCENT);

    private final @Nullable Unit unit;

    Field() {
        this.unit = null;
    }

    Field(Unit unit) {
        this.unit = unit;
    }

    /** The header that exports write, and its name in options and reports. */
    public String header() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Null unless it is a quantity. */
    public @Nullable Unit unit() {
        return unit;
    }

    public boolean isDate() {
        return name().endsWith("DATE");
    }
}
