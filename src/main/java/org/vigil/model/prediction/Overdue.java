package org.vigil.model.prediction;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.End;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Psa;

/** Whether a man who should still be followed has gone a year without a PSA, or three without a biopsy. */
public record Overdue(boolean psa, boolean biopsy) {

    private static final int PSA_YEARS = 1;
    private static final int BIOPSY_YEARS = 3;

    public static Overdue of(FollowUp man) {
        End.Cause cause = man.end().cause();
        if (cause == End.Cause.SURGERY || cause == End.Cause.EXIT) {
            return new Overdue(false, false);
        }
        return new Overdue(
                noneWithin(PSA_YEARS, man, man.history().psa(), Psa::date),
                !man.reclassified() && noneWithin(BIOPSY_YEARS, man, man.biopsies(), Biopsy::date));
    }

    public boolean any() {
        return psa || biopsy;
    }

    private static <T> boolean noneWithin(int years, FollowUp man, List<T> results, Function<T, LocalDate> date) {
        LocalDate since = man.asOf().minusYears(years);
        return man.history().diagnosisDate().isBefore(since)
                && results.stream().map(date).noneMatch(day -> !day.isBefore(since) && !day.isAfter(man.asOf()));
    }
}
