package org.vigil.model.history;

import java.util.List;
import java.util.Locale;

/** The three logistic regressions of the model. */
public enum Part {
    /** Whether a biopsy was taken in a year. */
    BIOPSY,
    /** Whether a surveillance biopsy found grade group 2 or more. */
    RECLASSIFICATION,
    /** Whether surgery was chosen in a year. */
    SURGERY;

    /** The name in specifications and parameter names. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The covariates that this part's rows carry. */
    public List<Covariate> covariates() {
        return switch (this) {
            case BIOPSY -> List.of(Covariate.TIME, Covariate.DATE, Covariate.AGE, Covariate.PREVIOUS_BIOPSIES);
            case RECLASSIFICATION -> List.of(Covariate.TIME, Covariate.DATE, Covariate.AGE);
            case SURGERY -> List.of(Covariate.values());
        };
    }

    /** The covariate, if this part's rows carry it. */
    public Covariate require(Covariate covariate) {
        if (!covariates().contains(covariate)) {
            List<String> allowed = covariates().stream().map(Covariate::key).toList();
            throw new IllegalArgumentException(
                    "The " + key() + " part can use only these covariates: " + String.join(", ", allowed) + ".");
        }
        return covariate;
    }
}
