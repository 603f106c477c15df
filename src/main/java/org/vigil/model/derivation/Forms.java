package org.vigil.model.derivation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.vigil.model.history.Covariate;
import org.vigil.model.specification.NaturalSpline;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Term;
import org.vigil.model.statistics.Quantiles;

/** The forms that a covariate's values allow. Their numbers are rounded, for people read and edit specifications. */
final class Forms {
    private static final int MOST_COLUMNS = 4;
    private static final MathContext DIGITS = new MathContext(5);

    private Forms() {}

    /** A line, and natural splines of up to four columns with knots at percentiles. None if the values never vary. */
    static List<Term> of(Covariate covariate, double[] values) {
        Optional<Scale> scale = scale(values);
        if (scale.isEmpty()) {
            return List.of();
        }
        double mean = rounded(covariate, scale.get().mean());
        List<Term> forms = new ArrayList<>(
                List.of(new Term.Linear(covariate, new Scale(mean, scale.get().sd()))));
        var quantiles = new Quantiles(values);
        for (int columns = 2; columns <= MOST_COLUMNS; columns++) {
            spline(covariate, quantiles, columns).ifPresent(forms::add);
        }
        return forms;
    }

    /** The mean and standard deviation of values that vary. */
    static Optional<Scale> scale(double[] values) {
        if (values.length < 2 || StatUtils.min(values) == StatUtils.max(values)) {
            return Optional.empty();
        }
        return Optional.of(new Scale(rounded(StatUtils.mean(values)), rounded(Math.sqrt(StatUtils.variance(values)))));
    }

    /** Nothing where tied values put two knots in one place. */
    private static Optional<Term> spline(Covariate covariate, Quantiles quantiles, int columns) {
        double[] breaks = IntStream.rangeClosed(0, columns)
                .mapToDouble(i -> rounded(covariate, quantiles.at((double) i / columns)))
                .distinct()
                .toArray();
        if (breaks.length <= columns) {
            return Optional.empty();
        }
        double[] knots = Arrays.copyOfRange(breaks, 1, columns);
        return Optional.of(new Term.Spline(covariate, new NaturalSpline(knots, breaks[0], breaks[columns])));
    }

    private static double rounded(Covariate covariate, double value) {
        return covariate == Covariate.DATE ? Math.rint(value) : rounded(value);
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }
}
