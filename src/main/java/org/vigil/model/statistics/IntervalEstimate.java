package org.vigil.model.statistics;

/** A value with its 95% interval. */
public record IntervalEstimate(double value, double lower, double upper) {
    /** The half-width of a 95% normal interval, in standard deviations. */
    public static final double Z_95 = 1.959963984540054;
}
