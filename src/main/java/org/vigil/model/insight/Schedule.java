package org.vigil.model.insight;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What one plan of biopsies would bring, summed exactly over the draws and the two states. */
public record Schedule(Kind kind, List<Planned> biopsies, double expectedBiopsies, List<Year> byYear) {

    public enum Kind {
        YEARLY,
        EVERY_TWO_YEARS,
        EVERY_THREE_YEARS,
        RISK_THRESHOLD,
        CUSTOM
    }

    /**
     * @param risk that it reclassifies him, if none before it has
     */
    public record Planned(LocalDate date, double risk) {}

    /**
     * @param undetected the chance that his cancer is aggressive and no biopsy has reclassified it
     */
    public record Year(
            int year,
            LocalDate date,
            double expectedBiopsies,
            double reclassified,
            double undetected,
            double undetectedIfAggressive) {}

    /**
     * @param visits in order; a biopsy is taken at each whose risk reaches the threshold
     */
    static Schedule of(
            Kind kind, DrawsAndStates pairs, List<LocalDate> visits, double threshold, LocalDate start, int years) {
        // Each pair's weight, times its chance that no biopsy so far has reclassified him.
        double[] remaining = pairs.weights().clone();
        double aggressive = pairs.sumOverAggressive(remaining);
        double stillFollowed = 1;
        double expected = 0;
        List<Planned> planned = new ArrayList<>();
        List<Year> byYear = new ArrayList<>();
        int next = 0;
        for (int year = 1; year <= years; year++) {
            LocalDate end = start.plusYears(year);
            while (next < visits.size() && !visits.get(next).isAfter(end)) {
                LocalDate day = visits.get(next++);
                double[] risks = pairs.reclassification(day);
                double risk = DrawsAndStates.meanProbability(remaining, risks);
                if (risk >= threshold) {
                    planned.add(new Planned(day, risk));
                    expected += stillFollowed;
                    stillFollowed *= 1 - risk;
                    for (int pair = 0; pair < remaining.length; pair++) {
                        remaining[pair] *= 1 - risks[pair];
                    }
                }
            }
            double undetected = pairs.sumOverAggressive(remaining);
            byYear.add(
                    new Year(year, end, expected, 1 - stillFollowed, Math.min(undetected, 1), undetected / aggressive));
        }
        return new Schedule(kind, List.copyOf(planned), expected, List.copyOf(byYear));
    }
}
