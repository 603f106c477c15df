package org.vigil.patients;

/** What a write did. */
public enum Outcome {
    CREATED,
    UPDATED,
    RETRACTED,
    UNCHANGED
}
