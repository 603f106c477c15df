package org.vigil.model.specification;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The values of a covariate that a fit saw. */
public record Range(double min, double mean, double max) {

    /** Of the values that are known; nothing if none is. */
    static Optional<Range> of(DoubleStream values) {
        DoubleSummaryStatistics known = values.filter(Double::isFinite).summaryStatistics();
        return known.getCount() == 0
                ? Optional.empty()
                : Optional.of(new Range(known.getMin(), known.getAverage(), known.getMax()));
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    public double clamp(double value) {
        return Math.min(Math.max(value, min), max);
    }
}
