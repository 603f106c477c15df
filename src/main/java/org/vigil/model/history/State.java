package org.vigil.model.history;

/** The true state of a cancer, which only pathology after surgery reveals. */
public enum State {
    INDOLENT,
    AGGRESSIVE;

    public static State ofGradeGroup(int gradeGroup) {
        return gradeGroup >= 2 ? AGGRESSIVE : INDOLENT;
    }
}
