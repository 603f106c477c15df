package org.vigil.model.history;

import java.time.LocalDate;

/**
 * One observation of a regression: a year of follow-up, or a surveillance biopsy.
 *
 * @param event whether the biopsy was taken, the cancer was reclassified, or surgery was chosen
 * @param date the anniversary that closes the year, or the day of the biopsy
 * @param time the number of the year, or the years from diagnosis to the biopsy
 * @param maxPositiveCores NaN where unknown, as is {@code maxCorePercent}
 */
public record Row(
        boolean event,
        LocalDate date,
        double time,
        double age,
        int previousBiopsies,
        boolean reclassified,
        double maxPositiveCores,
        double maxCorePercent) {

    /** The reclassification row of a biopsy on the given day. */
    public static Row ofBiopsy(History history, LocalDate date, boolean reclassifies) {
        double time = Years.between(history.diagnosisDate(), date);
        double age = Years.between(history.birthDate(), date);
        return new Row(reclassifies, date, time, age, 0, false, Double.NaN, Double.NaN);
    }
}
