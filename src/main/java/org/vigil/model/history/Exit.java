package org.vigil.model.history;

import java.time.LocalDate;

/** The end of surveillance for any cause but surgery. */
public record Exit(LocalDate date, Reason reason) {

    public enum Reason {
        OTHER_TREATMENT,
        DEATH,
        LOST_TO_FOLLOW_UP,
        WITHDREW,
        END_OF_STUDY
    }
}
