package org.vigil.model.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.State;

/** Counts what a fit cannot do without, and says what a cohort still lacks. */
public final class Census {

    /** Observed states are all that keeps the two classes from swapping. */
    private static final int OBSERVED_OF_EACH_STATE = 5;

    private static final int MEN_WITH_PSA_SERIES = 20;
    private static final int SURVEILLANCE_BIOPSIES = 20;

    private int indolent;
    private int aggressive;
    private int withPsaSeries;
    private int biopsies;

    public static Census of(List<FollowUp> cohort) {
        Census census = new Census();
        cohort.forEach(census::add);
        return census;
    }

    public void add(FollowUp man) {
        indolent += man.observedState() == State.INDOLENT ? 1 : 0;
        aggressive += man.observedState() == State.AGGRESSIVE ? 1 : 0;
        withPsaSeries += man.psa().size() >= 2 ? 1 : 0;
        biopsies += man.rows(Part.RECLASSIFICATION).size();
    }

    /** A sentence on what is missing, or nothing if the cohort can be fitted. */
    public Optional<String> shortfall() {
        List<String> lacks = new ArrayList<>();
        note(lacks, indolent, OBSERVED_OF_EACH_STATE, "men whose surgery showed grade group 1");
        note(lacks, aggressive, OBSERVED_OF_EACH_STATE, "men whose surgery showed grade group 2 or more");
        note(lacks, withPsaSeries, MEN_WITH_PSA_SERIES, "men with two or more PSA values");
        note(lacks, biopsies, SURVEILLANCE_BIOPSIES, "biopsies after diagnosis");
        return lacks.isEmpty()
                ? Optional.empty()
                : Optional.of("The cohort is too small to fit. It needs " + String.join("; ", lacks) + ".");
    }

    public void requireEnough() {
        shortfall().ifPresent(shortfall -> {
            throw new UnfitCohortException(shortfall);
        });
    }

    private static void note(List<String> lacks, int has, int needs, String what) {
        if (has < needs) {
            lacks.add(needs + " " + what + ", and has " + has);
        }
    }
}
