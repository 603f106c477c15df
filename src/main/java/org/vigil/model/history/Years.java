package org.vigil.model.history;

import java.time.LocalDate;

/** Spans of time as the model counts them. */
public final class Years {

    public static final double DAYS = 365.25;

    private Years() {}

    public static double between(LocalDate start, LocalDate end) {
        return (end.toEpochDay() - start.toEpochDay()) / DAYS;
    }
}
