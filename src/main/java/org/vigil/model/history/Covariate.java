package org.vigil.model.history;

import java.util.Locale;

/** What a regression's term can depend on. */
public enum Covariate {
    TIME,
    DATE,
    AGE,
    PREVIOUS_BIOPSIES,
    MAX_POSITIVE_CORES,
    MAX_CORE_PERCENT,
    RECLASSIFIED;

    /** The name in specifications and parameter names. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The row's value: days since 1970 for a date, and NaN where unknown. */
    public double of(Row row) {
        return switch (this) {
            case TIME -> row.time();
            case DATE -> (double) row.date().toEpochDay();
            case AGE -> row.age();
            case PREVIOUS_BIOPSIES -> row.previousBiopsies();
            case MAX_POSITIVE_CORES -> row.maxPositiveCores();
            case MAX_CORE_PERCENT -> row.maxCorePercent();
            case RECLASSIFIED -> row.reclassified() ? 1 : 0;
        };
    }
}
