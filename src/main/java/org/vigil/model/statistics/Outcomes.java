package org.vigil.model.statistics;

import java.util.List;
import java.util.function.Predicate;

/** Streams have no {@code mapToBoolean}. */
public final class Outcomes {
    private Outcomes() {}

    public static <T> boolean[] of(List<T> cases, Predicate<T> event) {
        boolean[] outcomes = new boolean[cases.size()];
        for (int i = 0; i < outcomes.length; i++) {
            outcomes[i] = event.test(cases.get(i));
        }
        return outcomes;
    }
}
